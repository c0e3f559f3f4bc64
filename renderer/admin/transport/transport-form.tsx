import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TestedStep, TransportView } from '../../../core/contract/transport.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { checkTransport } from '../../../core/station/transport/checks.ts';
import {
  KINDS_BY_MODE,
  type Secrets,
  type TransportSettings,
} from '../../../core/station/transport/settings.ts';
import { host } from '../../shared/host/host.ts';
import { refreshStation, useSession } from '../../shared/station/store.ts';
import { Checkbox, Radios } from '../../shared/ui/choices.tsx';
import { FormEnding } from '../../shared/ui/form-ending.tsx';
import { Form } from '../../shared/ui/form.tsx';
import { Badge } from '../../shared/ui/notice.tsx';
import { unlessCancelled } from '../../shared/ui/unless-cancelled.ts';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { ConnectionTest } from './connection-test.tsx';
import { MailInputs } from './mail-inputs.tsx';
import { SettingInput } from './setting-input.tsx';

interface Props {
  saved: TransportView;
  onSaved: (view: TransportView) => void;
}

export function TransportForm({ saved, onSaved }: Props): ReactElement {
  const { t } = useTranslation();
  const { mode } = useSession();
  const [settings, setSettings] = useState(saved.settings);
  const [secrets, setSecrets] = useState<Partial<Secrets>>({});
  const [isEdited, setEdited] = useState(false);
  const [test, setTest] = useState<AbortController | TestedStep[]>();
  const request = useRequest(checkTransport(settings));
  const { kind, folder, mail } = settings;
  const isReal = kind === 'mail' || kind === 'folder';

  /** A connection test's result is valid only for the settings that it tried. */
  function dropTest(): void {
    if (test instanceof AbortController) test.abort();
    setTest(undefined);
  }

  function change(part: Partial<TransportSettings>, typed: Partial<Secrets> = {}): void {
    setSettings((current) => ({ ...current, ...part }));
    setSecrets((current) => ({ ...current, ...typed }));
    setEdited(true);
    dropTest();
    request.forget();
  }

  function save(): Promise<Problem | undefined> {
    dropTest();
    return ifOk(host.saveTransport({ settings, secrets }), (view) => {
      onSaved(view);
      setSecrets({});
      setEdited(false);
      // The session holds test mode's destination.
      return refreshStation();
    });
  }

  async function runTest(): Promise<Problem | undefined> {
    const testing = new AbortController();
    testing.signal.addEventListener('abort', () => void host.cancelTransportTest());
    setTest(testing);
    const answer = await unlessCancelled(host.testTransport({ settings, secrets }), testing.signal);
    setTest(answer?.ok ? answer.value : undefined);
    if (!answer) return problem('host.cancelled');
    return answer.ok ? undefined : answer.error;
  }

  return (
    <Form className="stack" onSubmit={() => request.send(save)}>
      <div className="columns">
        <section className="card">
          <h2>{t(`app.modes.${mode}`)}</h2>
          <Radios
            id="kind"
            stacked
            label={t('transport.labels.kind')}
            note={t(`transport.kind-notes.${kind}`)}
            choices={KINDS_BY_MODE[mode].map((value) => ({ value, label: t(`transport.kinds.${value}`) }))}
            value={kind}
            onChange={(chosen) => change({ kind: chosen })}
          />
          {mode === 'test' && (
            <SettingInput name="destination" of={settings} request={request} onChange={change} />
          )}
          {isReal && (
            <Checkbox
              label={t('transport.labels.shared')}
              checked={settings.isShared}
              onChange={(isShared) => change({ isShared })}
            />
          )}
        </section>
        {kind === 'folder' && (
          <section className="card">
            <h2>{t('transport.kinds.folder')}</h2>
            {(['outgoing', 'incoming'] as const).map((name) => (
              <SettingInput
                key={name}
                name={name}
                of={folder}
                request={request}
                onChange={(next) => change({ folder: next })}
              />
            ))}
          </section>
        )}
        {kind === 'mail' && (
          <MailInputs
            mail={mail}
            secrets={secrets}
            saved={saved}
            request={request}
            onChange={(next, typed) => change({ mail: next }, typed)}
          />
        )}
      </div>
      {test && <ConnectionTest test={test} />}
      <FormEnding
        pinned={kind === 'mail'}
        action={t('settings.save')}
        request={request}
        success={test ? undefined : t('settings.saved')}
        aside={
          <>
            {isReal && (
              <button type="button" className="button" onClick={() => void request.send(runTest)}>
                {t('transport.test')}
              </button>
            )}
            {isEdited && <Badge tone="warning">{t('settings.unsaved')}</Badge>}
          </>
        }
      />
    </Form>
  );
}
