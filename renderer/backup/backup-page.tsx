import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { BackupsView } from '../../core/contract/backups.ts';
import type { Result } from '../../core/result.ts';
import { spelledInstant } from '../app/format.ts';
import { host } from '../app/host.ts';
import { useLanguage } from '../app/language.ts';
import { Notice } from '../ui/notice.tsx';
import { BackupNow } from './backup-now.tsx';
import { ScheduleForm } from './schedule-form.tsx';
import { UpkeepPage } from './upkeep-page.tsx';

const PROGRESS_MS = 500;

function Standing({ lastSuccess, lastFailure, progress }: BackupsView): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
  return (
    <>
      <Notice tone={lastSuccess ? 'info' : 'warning'}>
        {lastSuccess
          ? t('backup.last', { at: spelledInstant(lastSuccess.at, language), path: lastSuccess.path })
          : t('backup.never')}
      </Notice>
      {lastFailure && (
        <Notice tone="error">
          {t('backup.last-failed', { at: spelledInstant(lastFailure.at, language) })}{' '}
          {t(lastFailure.problem.code, { ...lastFailure.problem.params })}
        </Notice>
      )}
      {progress && (
        <section className="card">
          <label>
            {t('backup.progress', { ...progress })}
            <progress value={progress.done} max={progress.total + 1} />
          </label>
          <button type="button" className="button" onClick={() => void host.cancelBackup()}>
            {t('backup.cancel')}
          </button>
        </section>
      )}
    </>
  );
}

export function BackupPage(): ReactElement {
  const { t } = useTranslation();
  const [view, setView] = useState<Result<BackupsView>>();
  const [isAsked, setAsked] = useState(false);
  const refresh = useCallback(() => void host.readBackups().then(setView), []);
  const isRunning = isAsked || (view?.ok === true && view.value.progress !== undefined);

  useEffect(() => {
    refresh();
    const timer = isRunning ? setInterval(refresh, PROGRESS_MS) : undefined;
    return () => clearInterval(timer);
  }, [isRunning, refresh]);

  return (
    <UpkeepPage title={t('app.pages.backup')} view={view}>
      {(standing) => (
        <>
          <Standing {...standing} />
          <div className="columns">
            <BackupNow onBusy={setAsked} />
            <ScheduleForm saved={standing.schedule} onSaved={refresh} />
          </div>
        </>
      )}
    </UpkeepPage>
  );
}
