import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { BackupsView } from '../../../core/contract/backups.ts';
import { spelledInstant } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { useHostData, WhenLoaded } from '../../shared/ui/host-data.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { Working } from '../../shared/ui/working.tsx';
import { BackupNow } from './backup-now.tsx';
import { DamageList } from './damage-list.tsx';
import { ScheduleForm } from './schedule-form.tsx';

const PROGRESS_MS = 500;

function BackupStatus({ lastSuccess, lastFailure, progress }: BackupsView): ReactElement {
  const { t, language } = useWording();
  return (
    <div className="stack has-paths">
      <Notice tone={lastSuccess ? 'info' : 'warning'}>
        {lastSuccess
          ? t('backup.last', { at: spelledInstant(lastSuccess.at, language), path: lastSuccess.path })
          : t('backup.never')}
      </Notice>
      {lastFailure && (
        <Notice tone="error">
          {t('backup.last-failed', { at: spelledInstant(lastFailure.at, language) })}{' '}
          {problemText(t, lastFailure.problem)}
        </Notice>
      )}
      {progress && (
        <Working
          label={t('backup.progress', { ...progress })}
          // Reading the file back is the last step.
          fraction={progress.done / (progress.total + 1)}
          onCancel={() => void host.cancelBackup()}
        />
      )}
    </div>
  );
}

export function BackupPage(): ReactElement {
  const { t } = useTranslation();
  const data = useHostData(host.readBackups);
  const { result, refresh } = data;
  const [isAsked, setAsked] = useState(false);
  // A schedule may start a backup at any moment, and starts its first just after it is saved.
  const known = result?.ok ? result.value : undefined;
  const mayChange = isAsked || known?.progress !== undefined || known?.schedule !== undefined;

  useEffect(() => {
    if (!mayChange) return undefined;
    const timer = setInterval(refresh, PROGRESS_MS);
    return () => clearInterval(timer);
  }, [mayChange, refresh]);

  function follow(isBusy: boolean): void {
    setAsked(isBusy);
    refresh();
  }

  return (
    <Page title={t('app.pages.backup')}>
      <p className="lead">{t('backup.lead')}</p>
      <WhenLoaded data={data}>
        {(view) => (
          <>
            <BackupStatus {...view} />
            <div className="stack has-paths">
              <DamageList damage={view.damage} onChange={refresh} />
            </div>
            <div className="columns uneven">
              <BackupNow usualFolder={view.schedule?.folder} onBusy={follow} />
              <ScheduleForm saved={view.schedule} needsPassword={view.needsPassword} onSaved={refresh} />
            </div>
          </>
        )}
      </WhenLoaded>
    </Page>
  );
}
