import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentSession } from '../../shared/station/store.ts';
import { Failure } from '../../shared/ui/host-data.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { openWorklist, useWorklist } from '../../shared/worklist/store.ts';

/** Reports the progress and outcome of comparing the list with the vault. */
export function StorageNotices(): ReactNode {
  const { t } = useTranslation();
  const { progress, outcome, isUnstored } = useWorklist();
  const { restored = 0, damaged = 0 } = outcome?.ok ? outcome.value : {};
  return (
    <>
      {progress && (
        <Notice tone="info">
          <p id="rebuilding">{t('cases.rebuilding')}</p>
          <progress
            className="rebuilding"
            aria-labelledby="rebuilding"
            value={progress.done}
            max={progress.total}
          />
        </Notice>
      )}
      {outcome?.ok === false && (
        <Failure problem={outcome.error} onRetry={() => openWorklist(currentSession())} />
      )}
      {restored > 0 && <Notice tone="info">{t('cases.restored', { count: restored })}</Notice>}
      {damaged > 0 && <Notice tone="error">{t('cases.damaged', { count: damaged })}</Notice>}
      {isUnstored && <Notice tone="warning">{t('cases.unstored')}</Notice>}
    </>
  );
}
