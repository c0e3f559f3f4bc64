import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Faults } from '../../core/transport/checks.ts';
import { TextInput } from '../ui/text-input.tsx';

interface Props<Name extends string, Group> {
  name: Name;
  of: Group;
  /** What `checkTransport` calls the setting, if not `name`. */
  id?: string;
  faults: Faults;
  onChange: (group: Group) => void;
}

/** Edits one line of text in a group of settings. */
export function SettingInput<Name extends string, Group extends Record<Name, string>>(
  props: Props<Name, Group>,
): ReactElement {
  const { name, of: group, id = name, faults, onChange } = props;
  const { t, i18n } = useTranslation();
  const note = `transport.notes.${id}`;
  const fault = faults[id];
  return (
    <TextInput
      id={id}
      label={t(`transport.labels.${name}`)}
      note={i18n.exists(note) ? t(note) : undefined}
      error={fault && t(fault.code)}
      value={group[name]}
      onChange={(value) => onChange({ ...group, [name]: value })}
      onBlur={() => group[name] !== group[name].trim() && onChange({ ...group, [name]: group[name].trim() })}
    />
  );
}
