import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { checkSettings } from '../../../core/station/checks.ts';
import type { Settings } from '../../../core/station/settings.ts';
import { summaryEntries } from '../../shared/fields/finding-text.ts';
import { IdentifierInputs } from '../../shared/settings/identifier-inputs.tsx';
import { IdleInput } from '../../shared/settings/policy-inputs.tsx';
import { replyFaults, ReplyInputs } from '../../shared/settings/reply-inputs.tsx';
import { saveSettings, useCentral, useSession } from '../../shared/station/store.ts';
import { ErrorSummary } from '../../shared/ui/error-summary.tsx';
import { FormEnding } from '../../shared/ui/form-ending.tsx';
import { Form } from '../../shared/ui/form.tsx';
import { Badge } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';
import { Decided, DecidedNote } from '../central/decided.tsx';
import { EnrolmentInputs } from './enrolment-inputs.tsx';
import { LanguageInput } from './language-input.tsx';
import { Readiness } from './readiness.tsx';

export function SettingsPage(): ReactElement {
  const { t } = useTranslation();
  const session = useSession();
  const isJoined = useCentral() !== undefined;
  // Only the edits are held here, since a central server may change the rest meanwhile.
  const [edits, setEdits] = useState<Partial<Settings>>();
  const settings = { ...session.settings, ...edits };
  const [attempts, setAttempts] = useState(0);
  const request = useRequest(replyFaults(settings));
  const findings = checkSettings(settings, isJoined);

  function change(part: Partial<Settings>): void {
    setEdits({ ...edits, ...part });
    request.forget();
  }

  function submit(): void {
    if (findings.length > 0) setAttempts(attempts + 1);
    else void request.send(() => saveSettings(settings));
  }

  const checked = { settings, findings, showErrors: attempts > 0, onChange: change };
  return (
    <Page title={t('app.pages.settings')}>
      <Readiness />
      <DecidedNote about="settings" />
      {attempts > 0 && <ErrorSummary entries={summaryEntries(t, findings)} attempts={attempts} />}
      <Form className="stack" onSubmit={submit}>
        <div className="columns uneven">
          <div className="stack">
            <section className="card">
              <h2>{t('settings.agency')}</h2>
              <Decided>
                <IdentifierInputs {...checked} />
              </Decided>
            </section>
            <section className="card">
              <h2>{t('settings.replies')}</h2>
              <Decided>
                <ReplyInputs settings={settings} request={request} onChange={change} />
              </Decided>
            </section>
          </div>
          <div className="stack">
            <section className="card">
              <h2>{t('settings.enrolments')}</h2>
              <EnrolmentInputs {...checked} />
            </section>
            <section className="card">
              <h2>{t('settings.station')}</h2>
              <LanguageInput value={settings.language} onChange={(language) => change({ language })} />
              {session.mode !== 'training' && (
                <Decided>
                  <IdleInput settings={settings} onChange={change} />
                </Decided>
              )}
            </section>
          </div>
        </div>
        <FormEnding
          pinned
          action={t('settings.save')}
          request={request}
          success={t('settings.saved')}
          aside={edits && !request.isDone && <Badge tone="warning">{t('settings.unsaved')}</Badge>}
        />
      </Form>
    </Page>
  );
}
