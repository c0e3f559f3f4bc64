import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../core/result.ts';
import { saveSettings, useSession } from '../station/store.ts';
import { Form } from '../ui/form.tsx';
import { TextInput } from '../ui/text-input.tsx';

export function SerialPorts(): ReactElement {
  const { t } = useTranslation();
  const { settings } = useSession();
  const [typed, setTyped] = useState(settings.serialPorts.join(', '));
  const [refusal, setRefusal] = useState<Problem>();

  async function save(): Promise<void> {
    setRefusal(await saveSettings({ ...settings, serialPorts: typed.split(/[\s,;]+/).filter(Boolean) }));
  }

  return (
    <Form className="card" onSubmit={save}>
      <h2>{t('devices.ports')}</h2>
      <TextInput
        id="serial-ports"
        label={t('devices.ports-label')}
        note={t('devices.ports-note')}
        error={refusal && t(refusal.code, { ...refusal.params })}
        value={typed}
        onChange={setTyped}
      />
      <button className="button">{t('devices.ports-save')}</button>
    </Form>
  );
}
