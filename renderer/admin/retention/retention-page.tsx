import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { RetentionView } from '../../../core/contract/retention.ts';
import { spelledInstant } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { useHostData, WhenLoaded } from '../../shared/ui/host-data.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { ModeNote } from '../mode-note.tsx';
import { BringBack } from './bring-back.tsx';
import { DueCases } from './due-cases.tsx';
import { PolicyForm } from './policy-form.tsx';

function RetentionStatus({ lastRun, clockJumpedFrom }: RetentionView): ReactElement {
  const { t, language } = useWording();
  return (
    <>
      {clockJumpedFrom && (
        <Notice tone="warning">
          {t('retention.clock-jumped', { at: spelledInstant(clockJumpedFrom, language) })}
        </Notice>
      )}
      {lastRun && (
        <Notice tone="info">
          {t('retention.last', { at: spelledInstant(lastRun.at, language), removed: lastRun.removed })}
          {lastRun.isStopped && ` ${t('retention.last-stopped')}`}
        </Notice>
      )}
      <ProblemNotice problem={lastRun?.problem} />
    </>
  );
}

export function RetentionPage(): ReactElement {
  const { t } = useTranslation();
  const data = useHostData(host.readRetention);
  return (
    <Page title={t('app.pages.retention')}>
      <ModeNote />
      <WhenLoaded data={data}>
        {(view) => (
          <div className="stack has-paths">
            <RetentionStatus {...view} />
            <div className="columns uneven">
              <PolicyForm saved={view.policy} onSaved={data.replace} />
              <div className="stack">
                {/* A preview holds only for the policy that it was made under. */}
                <DueCases
                  key={JSON.stringify(view.policy)}
                  action={view.policy.action}
                  onRun={data.refresh}
                />
                <BringBack />
              </div>
            </div>
          </div>
        )}
      </WhenLoaded>
    </Page>
  );
}
