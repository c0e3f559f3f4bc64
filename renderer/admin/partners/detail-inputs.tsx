import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { TextInput } from '../../shared/ui/text-input.tsx';
import type { Faults, FormRequest } from '../../shared/ui/use-request.ts';

type Name = 'name' | 'country' | 'agency' | 'address';

/** A prefix for the controls' ids, since two forms share the page. */
type FormName = 'own' | 'partner';

export function faultsIn(form: FormName, faults: Faults): Faults {
  return Object.fromEntries(Object.entries(faults).map(([name, fault]) => [`${form}-${name}`, fault]));
}

interface Props<Group> {
  form: FormName;
  names: readonly (Name & keyof Group)[];
  of: Group;
  request: FormRequest;
  onChange: (group: Group) => void;
}

export function DetailInputs<Group extends Partial<Record<Name, string>>>(
  props: Props<Group>,
): ReactElement[] {
  const { form, names, of: group, request, onChange } = props;
  const { t } = useTranslation();
  return names.map((name) => {
    const value = group[name] ?? '';
    return (
      <TextInput
        key={name}
        {...request.control(`${form}-${name}`)}
        label={t(`partners.labels.${name}`)}
        note={t(`partners.notes.${name}`)}
        value={value}
        onChange={(text) => onChange({ ...group, [name]: name === 'country' ? text.toUpperCase() : text })}
        onBlur={() => value !== value.trim() && onChange({ ...group, [name]: value.trim() })}
      />
    );
  });
}
