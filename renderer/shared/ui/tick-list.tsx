import type { ReactElement } from 'react';
import { Remark, remarkId } from './labelled.tsx';

interface Props<T> {
  id: string;
  label: string;
  error?: string;
  choices: readonly { readonly value: T; readonly label: string; readonly note?: string }[];
  value: readonly T[];
  onChange: (value: T[]) => void;
}

/** Any number of a few choices. They are given back in the order of the list. */
export function TickList<T extends string>({
  id,
  label,
  error,
  choices,
  value,
  onChange,
}: Props<T>): ReactElement {
  const toggle = (toggled: T): void =>
    onChange(
      choices.map((choice) => choice.value).filter((each) => value.includes(each) !== (each === toggled)),
    );
  return (
    <fieldset className="tick-list" aria-describedby={remarkId(id)}>
      <legend className="label-row">{label}</legend>
      {choices.map((choice, index) => (
        <label key={choice.value} className="checkbox">
          <input
            id={index === 0 ? id : undefined}
            type="checkbox"
            checked={value.includes(choice.value)}
            onChange={() => toggle(choice.value)}
          />
          <span>
            {choice.label} {choice.note && <small>{choice.note}</small>}
          </span>
        </label>
      ))}
      <Remark id={id} error={error} />
    </fieldset>
  );
}
