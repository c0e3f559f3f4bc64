import type { ReactElement } from 'react';
import { Select } from '../ui/choices.tsx';

interface Props {
  id: string;
  label: string;
  note?: string;
  /** The present value is offered too. */
  usual: readonly number[];
  value: number;
  onChange: (value: number) => void;
}

export function CountSelect({ usual, value, onChange, ...control }: Props): ReactElement {
  const counts = [...new Set([...usual, value])].toSorted((a, b) => a - b).map(String);
  return (
    <Select
      {...control}
      choices={counts.map((count) => ({ value: count, label: count }))}
      value={String(value)}
      onChange={(count) => onChange(Number(count))}
    />
  );
}
