import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ok, type Problem, type Result } from '../../../core/result.ts';
import { Loading } from './loading.tsx';
import { ProblemNotice } from './notice.tsx';

export interface HostData<T> {
  /** Absent until the host first answers. */
  readonly result?: Result<T>;
  /** Asks again, and keeps the last answer meanwhile. */
  readonly refresh: () => void;
  /** Replaces the data with what the host returned after a change. */
  readonly replace: (value: T) => void;
}

/** What the host holds, for a page that shows and changes it. `read` is the same function at every render. */
export function useHostData<T>(read: () => Promise<Result<T>>): HostData<T> {
  const [result, setResult] = useState<Result<T>>();
  const refresh = useCallback(() => void read().then(setResult), [read]);
  useEffect(refresh, [refresh]);
  return { result, refresh, replace: (value) => setResult(ok(value)) };
}

interface Props<T> {
  data: HostData<T>;
  children: (value: T) => ReactNode;
}

/** Draws its children once the data has loaded. Until then, says that it is loading, or why it failed. */
export function WhenLoaded<T>({ data: { result, refresh }, children }: Props<T>): ReactNode {
  if (!result) return <Loading />;
  return result.ok ? children(result.value) : <Failure problem={result.error} onRetry={refresh} />;
}

export function Failure({ problem, onRetry }: { problem: Problem; onRetry: () => void }): ReactNode {
  const { t } = useTranslation();
  return (
    <>
      <ProblemNotice problem={problem} />
      <button type="button" className="button" onClick={onRetry}>
        {t('app.retry')}
      </button>
    </>
  );
}
