import { useEffect, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { host } from '../../shared/host/host.ts';
import { hrefOf, useRoute } from '../../shared/route.ts';
import { useStation } from '../../shared/station/store.ts';
import { useHostData } from '../../shared/ui/host-data.tsx';
import { Notice, ProblemWords } from '../../shared/ui/notice.tsx';

/** Tells an administrator, on every other page, that the last backup failed or found damage. */
export function BackupWarning(): ReactNode {
  const { t } = useTranslation();
  const { page } = useRoute();
  const { result, refresh } = useHostData(host.readBackupWarning);

  // The session is read anew after a recovery and after a change of the data key.
  useEffect(
    () =>
      useStation.subscribe(
        ({ state }, before) => state !== before.state && state?.phase === 'signed-in' && refresh(),
      ),
    [refresh],
  );

  useEffect(() => {
    addEventListener('hashchange', refresh);
    return () => removeEventListener('hashchange', refresh);
  }, [refresh]);

  if (!result?.ok || !result.value || page === 'backup') return null;
  return (
    <Notice tone="warning">
      <ProblemWords problem={result.value} /> <a href={hrefOf({ page: 'backup' })}>{t('app.pages.backup')}</a>
    </Notice>
  );
}
