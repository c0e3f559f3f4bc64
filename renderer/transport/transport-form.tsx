import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TestedStep, TransportView } from '../../core/contract/transport.ts';
import { problem, type Problem } from '../../core/result.ts';
import { checkTransport } from '../../core/transport/checks.ts';
import { KINDS_BY_MODE, type Secrets, type TransportSettings } from '../../core/transport/settings.ts';
import { host } from '../app/host.ts';
import { refreshStation, useSession } from '../station/store.ts';
import { Checkbox, Radios } from '../ui/choices.tsx';
import { Form } from '../ui/form.tsx';
import { Loading } from '../ui/loading.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { MailInputs } from './mail-inputs.tsx';
import { SettingInput } from './setting-input.tsx';

type Outcome = 'saved' | 'testing' | TestedStep[] | Problem;

const SOME_FAULTS = problem('transport.faults.some');

function OutcomeView({ outcome }: { outcome?: Outcome }): ReactElement {
  const { t } = useTranslation();
  if (outcome === 'saved') return <Notice tone="success">{t('settings.saved')}</Notice>;
  if (outcome === 'testing') return <Loading label={t('transport.testing')} />;
  if (!Array.isArray(outcome)) return <ProblemNotice problem={outcome} />;
  return (
    <div className="stack">
      {outcome.map(({ step, problem: failure }) => (
        <Notice key={step} tone={failure ? 'error' : 'success'}>
          <strong>{t(`transport.steps.${step}`)}</strong>
          <div>{failure ? t(failure.code, { ...failure.params }) : t(`transport.passed.${step}`)}</div>
        </Notice>
      ))}
    </div>
  );
}

export function TransportForm({ initial }: { initial: TransportView }): ReactElement {
  const { t } = useTranslation();
  const { mode } = useSession();
  const [saved, setSaved] = useState(initial);
  const [settings, setSettings] = useState(initial.settings);
  const [secrets, setSecrets] = useState<Partial<Secrets>>({});
  const [insist, setInsist] = useState(false);
  const [outcome, setOutcome] = useState<Outcome>();
  const { kind, folder, mail } = settings;
  const isReal = kind === 'mail' || kind === 'folder';
  const faults = insist ? checkTransport(settings) : {};
  const report = useRef<HTMLDivElement>(null);

  // The form is taller than the screen. A faulty setting has the focus, and stays in view instead.
  useEffect(() => {
    if (outcome && outcome !== SOME_FAULTS) report.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  function change(part: Partial<TransportSettings>, typed: Partial<Secrets> = {}): void {
    setSettings((current) => ({ ...current, ...part }));
    setSecrets((current) => ({ ...current, ...typed }));
    setOutcome(undefined);
  }

  async function ifSound(act: () => Promise<Outcome>): Promise<void> {
    const [faulty] = Object.keys(checkTransport(settings));
    setInsist(true);
    if (faulty) document.getElementById(faulty)?.focus();
    setOutcome(faulty ? SOME_FAULTS : await act());
  }

  async function save(): Promise<Outcome> {
    const answer = await host.saveTransport({ settings, secrets });
    if (!answer.ok) return answer.error;
    setSaved(answer.value);
    setSecrets({});
    // The session holds test mode's destination.
    await refreshStation();
    return 'saved';
  }

  async function test(): Promise<Outcome> {
    setOutcome('testing');
    const answer = await host.testTransport({ settings, secrets });
    return answer.ok ? answer.value : answer.error;
  }

  return (
    <Form className="stack" onSubmit={() => ifSound(save)}>
      <div className="columns">
        <section className="card">
          <h2>{t(`app.modes.${mode}`)}</h2>
          <Radios
            id="kind"
            stacked
            label={t('transport.labels.kind')}
            note={t('transport.notes.kind')}
            choices={KINDS_BY_MODE[mode].map((value) => ({ value, label: t(`transport.kinds.${value}`) }))}
            value={kind}
            onChange={(chosen) => change({ kind: chosen })}
          />
          {mode === 'test' && (
            <SettingInput name="destination" of={settings} faults={faults} onChange={change} />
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
                faults={faults}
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
            faults={faults}
            onChange={(next, typed) => change({ mail: next }, typed)}
          />
        )}
      </div>
      <div className="actions">
        <button className="button primary">{t('settings.save')}</button>
        {isReal && (
          <button
            type="button"
            className="button"
            onClick={() => outcome !== 'testing' && void ifSound(test)}
          >
            {t('transport.test')}
          </button>
        )}
      </div>
      <div ref={report}>
        <OutcomeView outcome={outcome} />
      </div>
    </Form>
  );
}
