import { useEffect, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { hrefOf, useRoute } from '../app/route.ts';
import { refreshNumberWarnings, useNumberWarnings } from '../numbers/store.ts';
import { useTables } from '../tables/store.ts';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { problemText } from '../ui/problem-text.ts';
import { useSession } from './store.ts';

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
      <ProblemNotice problem={tablesProblem} />
      {warnings.map((warning) => (
        <Notice key={warning.code} tone="warning">
          {problemText(t, warning)}{' '}
          {leadsToNumbers && <a href={hrefOf({ page: 'numbers' })}>{t('numbers.title')}</a>}
        </Notice>
      ))}
    </>
  );
}
