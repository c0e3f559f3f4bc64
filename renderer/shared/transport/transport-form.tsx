import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TestedStep, TransportChange, TransportView } from '../../../core/contract/transport.ts';
import { problem, type Problem, type Result } from '../../../core/result.ts';
import type { Mode } from '../../../core/station/modes.ts';
import { checkTransport } from '../../../core/station/transport/checks.ts';
import {
  KINDS_BY_MODE,
  type Secrets,
  type TransportSettings,
} from '../../../core/station/transport/settings.ts';
import { Checkbox, Radios } from '../ui/choices.tsx';
import { FormEnding } from '../ui/form-ending.tsx';
import { Form } from '../ui/form.tsx';
import { Badge } from '../ui/notice.tsx';
import type { ListFolder } from '../ui/path-dialog.tsx';
import { unlessCancelled } from '../ui/unless-cancelled.ts';
import { ifOk, useRequest } from '../ui/use-request.ts';
import { ConnectionTest } from './connection-test.tsx';
import { MailInputs } from './mail-inputs.tsx';
import { SettingInput } from './setting-input.tsx';

interface Props {
  mode: Mode;
  /** The locale file whose `kinds` and `kind-notes` come before the station's. */
  words?: string;
  saved: TransportView;
  listFolder: ListFolder;
  onSave: (change: TransportChange) => Promise<Result<unknown>>;
  onTest: (change: TransportChange, signal: AbortSignal) => Promise<Result<TestedStep[]>>;
}

const CONTROLS = {
  'transport.faults.client-secret': 'clientSecret',
  'transport.faults.application-certificate': 'applicationCertificate',
  'transport.faults.client-key': 'clientKey',
};

export function TransportForm({
  mode,
  words = 'transport',
  saved,
  listFolder,
  onSave,
  onTest,
}: Props): ReactElement {
  const { t } = useTranslation();
  const word = (key: string): string => t([`${words}.${key}`, `transport.${key}`]);
  const [settings, setSettings] = useState(saved.settings);
  const [secrets, setSecrets] = useState<Partial<Secrets>>({});
  const [isEdited, setEdited] = useState(false);
  const [test, setTest] = useState<AbortController | TestedStep[]>();
  const request = useRequest(checkTransport(settings), CONTROLS);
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
    return ifOk(onSave({ settings, secrets }), () => {
      setSecrets({});
      setEdited(false);
    });
  }

  async function runTest(): Promise<Problem | undefined> {
    const testing = new AbortController();
    setTest(testing);
    const answer = await unlessCancelled(onTest({ settings, secrets }, testing.signal), testing.signal);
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
            note={word(`kind-notes.${kind}`)}
            choices={KINDS_BY_MODE[mode].map((value) => ({ value, label: word(`kinds.${value}`) }))}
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
                listFolder={listFolder}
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
