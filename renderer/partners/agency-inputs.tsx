import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Faults } from '../../core/transport/checks.ts';
import { TextInput } from '../ui/text-input.tsx';

type Name = 'name' | 'country' | 'agency' | 'address';

interface Props<Group> {
  /** Starts each control's id, since two forms share the page. */
  form: string;
  names: readonly (Name & keyof Group)[];
  of: Group;
  faults: Faults;
  onChange: (group: Group) => void;
}

export function AgencyInputs<Group extends Partial<Record<Name, string>>>(
  props: Props<Group>,
): ReactElement[] {
  const { form, names, of: group, faults, onChange } = props;
  const { t } = useTranslation();
  return names.map((name) => {
    const [value, fault] = [group[name] ?? '', faults[name]];
    return (
      <TextInput
        key={name}
        id={`${form}-${name}`}
        label={t(`partners.labels.${name}`)}
        note={t(`partners.notes.${name}`)}
        error={fault && t(fault.code)}
        value={value}
        onChange={(text) => onChange({ ...group, [name]: name === 'country' ? text.toUpperCase() : text })}
        onBlur={() => value !== value.trim() && onChange({ ...group, [name]: value.trim() })}
      />
    );
  });
}

/** False, with the focus on the first faulty control, unless there is none. */
export function isSound(form: string, faults: Faults): boolean {
  const [faulty] = Object.keys(faults);
  if (faulty) document.getElementById(`${form}-${faulty}`)?.focus();
  return !faulty;
}
