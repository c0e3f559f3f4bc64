import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import { saveSettings, useSession } from '../../shared/station/store.ts';
import { Form } from '../../shared/ui/form.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { TextInput } from '../../shared/ui/text-input.tsx';

export function SerialPorts(): ReactElement {
  const { t } = useTranslation();
  const { settings } = useSession();
  const [typed, setTyped] = useState(settings.serialPorts.join(', '));
  const [saved, setSaved] = useState<{ typed: string; refusal?: Problem }>();
  const refusal = saved?.refusal;

  async function save(): Promise<void> {
    const serialPorts = typed.split(/[\s,;]+/).filter(Boolean);
    setSaved({ typed, refusal: await saveSettings({ ...settings, serialPorts }) });
  }

  return (
    <Form className="card" onSubmit={save}>
      <h2>{t('devices.ports')}</h2>
      <TextInput
        id="serial-ports"
        label={t('devices.ports-label')}
        note={t(saved?.typed === typed ? 'devices.ports-saved' : 'devices.ports-note')}
        error={refusal && problemText(t, refusal)}
        value={typed}
        onChange={setTyped}
      />
      <button className="button">{t('devices.ports-save')}</button>
    </Form>
  );
}
