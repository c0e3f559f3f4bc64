import { useEffect, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { BackupWarning } from '../admin/backup/warning.tsx';
import { refreshNumberWarnings, useNumberWarnings } from '../admin/numbers/store.ts';
import { hrefOf, useRoute } from '../shared/route.ts';
import { useSession } from '../shared/station/store.ts';
import { useTables } from '../shared/tables.ts';
import { Notice, ProblemNotice } from '../shared/ui/notice.tsx';
import { problemText } from '../shared/ui/problem-text.ts';
import { CentralWarnings } from './central-notices.tsx';

/** What will stop a packet from being built, said before an applicant's prints are taken. */
export function StationWarnings(): ReactElement {
  const { t } = useTranslation();
  const { rights, mode } = useSession();
  const { warnings } = useNumberWarnings();
  const tablesProblem = useTables(({ problem }) => problem);
  const { page } = useRoute();
  const leadsToNumbers = rights.includes('administer') && mode !== 'training' && page !== 'numbers';

  // Each case starts on a new page. A timer would look like activity at an idle station.
  useEffect(() => {
    const refresh = (): void => void refreshNumberWarnings();
    refresh();
    addEventListener('hashchange', refresh);
    return () => removeEventListener('hashchange', refresh);
  }, []);

  return (
    <>
      {page !== 'central' && <CentralWarnings />}
      <ProblemNotice problem={tablesProblem} />
      {rights.includes('administer') && mode !== 'training' && <BackupWarning />}
      {warnings.map((warning) => (
        <Notice key={warning.code} tone="warning">
          {problemText(t, warning)}{' '}
          {leadsToNumbers && <a href={hrefOf({ page: 'numbers' })}>{t('numbers.title')}</a>}
        </Notice>
      ))}
    </>
  );
}
