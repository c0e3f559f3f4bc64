import type { ReactElement } from 'react';
import type { ImageRole } from '../../../core/cases/draft.ts';
import type { Language } from '../../../core/language.ts';
import type { ImageSlot } from '../../../core/profiles/partner.ts';
import type { CodeTable } from '../../../core/rules/profile.ts';
import { useWording } from '../../shared/language.ts';
import { Select } from '../../shared/ui/choices.tsx';

export type ImageCodes = Partial<Omit<ImageRole, 'record'>>;

export function codeName(table: CodeTable | undefined, code: number, language: Language): string {
  return table?.entries.find((entry) => Number(entry.code) === code)?.[language] ?? String(code);
}

interface Props {
  id: string;
  slot: ImageSlot;
  codes: ImageCodes;
  onChange: (changed: ImageCodes) => void;
}

/** An image's position and impression, from the codes that its slot takes. Types 7 and 8 call them otherwise. */
export function CodeInputs({ id, slot, codes, onChange }: Props): ReactElement[] {
  const { t, language } = useWording();
  return (['position', 'impression'] as const).map((kind) => {
    const choices = slot[`${kind}s`].entries.map((entry) => ({
      value: String(Number(entry.code)),
      label: entry[language],
    }));
    return (
      <Select
        key={kind}
        id={`${id}-${kind}`}
        label={t(`compose.${kind}`, { context: String(slot.record) })}
        choices={choices}
        value={choices.find(({ value }) => value === String(codes[kind]))?.value ?? ''}
        onChange={(code) => onChange({ [kind]: Number(code) })}
      />
    );
  });
}
