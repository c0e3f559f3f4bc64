import { useEffect, type ReactElement } from 'react';
import { useTables } from '../tables/store.ts';
import { ProblemNotice } from '../ui/notice.tsx';
import { refreshNumberWarnings, useNumberWarnings } from './store.ts';

/** What will stop a packet from being built, said before an applicant's prints are taken. */
export function NumbersWarning(): ReactElement {
  const { warnings } = useNumberWarnings();
  const tablesProblem = useTables(({ problem }) => problem);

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
        <ProblemNotice key={warning.code} tone="warning" problem={warning} />
      ))}
    </>
  );
}
