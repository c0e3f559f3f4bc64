import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { ListFolder } from '../ui/path-dialog.tsx';
import { PathInput } from '../ui/path-input.tsx';
import { TextInput } from '../ui/text-input.tsx';
import type { FormRequest } from '../ui/use-request.ts';

interface Props<Name extends string, Group> {
  name: Name;
  of: Group;
  /** What `checkTransport` calls the setting, if not `name`. */
  id?: string;
  /** Its key under `transport.notes`, if not `id`. */
  note?: string;
  request: FormRequest;
  /** Given for a folder, which can then be chosen as well as typed. */
  listFolder?: ListFolder;
  onChange: (group: Group) => void;
}

/** Edits one line of text in a group of settings. */
export function SettingInput<Name extends string, Group extends Record<Name, string>>(
  props: Props<Name, Group>,
): ReactElement {
  const { name, of: group, id = name, request, onChange } = props;
  const { t, i18n } = useTranslation();
  const note = `transport.notes.${props.note ?? id}`;
  const input = {
    ...request.control(id),
    label: t(`transport.labels.${name}`),
    note: i18n.exists(note) ? t(note) : undefined,
    value: group[name],
    onChange: (value: string) => onChange({ ...group, [name]: value }),
    onBlur: () => group[name] !== group[name].trim() && onChange({ ...group, [name]: group[name].trim() }),
  };
  return props.listFolder ? <PathInput {...input} list={props.listFolder} /> : <TextInput {...input} />;
}
