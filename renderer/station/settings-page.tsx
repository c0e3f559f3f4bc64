import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FIELDS } from '../../core/profiles/rcmp/type-2-fields.ts';
import type { Problem } from '../../core/result.ts';
import { optional } from '../../core/rules/define.ts';
import { checkSettings } from '../../core/station/checks.ts';
import type { Settings } from '../../core/station/settings.ts';
import { FieldInput } from '../fields/field-input.tsx';
import { Checkbox, Select } from '../ui/choices.tsx';
import { ErrorSummary } from '../ui/error-summary.tsx';
import { Form } from '../ui/form.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { AgencyInputs } from './agency-inputs.tsx';
import { LanguageInput } from './language-input.tsx';
import { choicesOf, ReplyInputs } from './reply-inputs.tsx';
import { settingsSummary } from './settings-summary.ts';
import { saveSettings, useSession } from './store.ts';

const SCORES = [1, 2, 3, 4, 5];
const IDLE_MINUTES = [1, 2, 5, 10, 15, 30, 60];
const ATTEMPTS = [1, 2, 3, 4, 5];

export function SettingsPage(): ReactElement {
  const { t } = useTranslation();
  const [settings, setSettings] = useState(useSession().settings);
  const [attempts, setAttempts] = useState(0);
  const [outcome, setOutcome] = useState<Problem | 'saved'>();
  const findings = checkSettings(settings);

  function change(part: Partial<Settings>): void {
    setSettings({ ...settings, ...part });
    setOutcome(undefined);
  }

  async function submit(): Promise<void> {
    if (findings.length > 0) setAttempts(attempts + 1);
    else setOutcome((await saveSettings(settings)) ?? 'saved');
  }

  return (
    <Page title={t('app.pages.settings')}>
      {attempts > 0 && <ErrorSummary entries={settingsSummary(t, findings)} attempts={attempts} />}
      <Form className="columns" onSubmit={submit}>
        <section className="card">
          <h2>{t('settings.station')}</h2>
          <AgencyInputs settings={settings} findings={findings} insist={attempts > 0} onChange={change} />
          <LanguageInput value={settings.language} onChange={(language) => change({ language })} />
          <Select
            id="idle-minutes"
            label={t('settings.idle-minutes')}
            choices={choicesOf(IDLE_MINUTES, settings.idleMinutes)}
            value={String(settings.idleMinutes)}
            onChange={(minutes) => change({ idleMinutes: Number(minutes) })}
          />
        </section>
        <section className="card">
          <h2>{t('settings.enrolments')}</h2>
          <FieldInput
            rule={optional(FIELDS.IMA)}
            value={[settings.equipment]}
            required={false}
            findings={findings}
            insist={attempts > 0}
            onChange={([[make = '', model = '', serialNumber = ''] = []]) =>
              change({ equipment: [make, model, serialNumber] })
            }
          />
          <Select
            id="quality-threshold"
            label={t('settings.threshold')}
            note={t('settings.notes.threshold')}
            choices={SCORES.map((score) => ({
              value: String(score),
              label: `NFIQ ${score} · ${t(`capture.quality.${score}`)}`,
            }))}
            value={String(settings.qualityThreshold)}
            onChange={(score) => change({ qualityThreshold: Number(score) })}
          />
          <Select
            id="attempts"
            label={t('settings.attempts')}
            note={t('settings.notes.attempts')}
            choices={ATTEMPTS.map((count) => ({ value: String(count), label: String(count) }))}
            value={String(settings.attemptsBeforeOverride)}
            onChange={(count) => change({ attemptsBeforeOverride: Number(count) })}
          />
          <Checkbox
            label={t('settings.auto-capture')}
            checked={settings.autoCapture}
            onChange={(autoCapture) => change({ autoCapture })}
          />
          <Checkbox
            label={t('settings.future-use')}
            checked={settings.offerFutureUse}
            onChange={(offerFutureUse) => change({ offerFutureUse })}
          />
        </section>
        <section className="card">
          <h2>{t('settings.replies')}</h2>
          <ReplyInputs settings={settings} onChange={change} />
        </section>
        <div className="actions">
          <button className="button primary">{t('settings.save')}</button>
          {outcome === 'saved' ? (
            <Notice tone="success">{t('settings.saved')}</Notice>
          ) : (
            <ProblemNotice problem={outcome} />
          )}
        </div>
      </Form>
    </Page>
  );
}
