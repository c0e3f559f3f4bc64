import { useState, type ReactNode } from 'react';
import type { Problem, Result } from '../../core/result.ts';
import { ProblemNotice } from '../ui/notice.tsx';

interface Task<T> {
  readonly isBusy: boolean;
  readonly value?: T;
  /** Why it failed, ready to show. */
  readonly failure: ReactNode;
  /** Does nothing while the last one is under way. */
  readonly run: (work: () => Promise<Result<T>> | Result<T>) => Promise<Result<T> | undefined>;
}

/** Something that a button asks of the host, and how it went. */
export function useTask<T>(): Task<T> {
  const [state, setState] = useState<{ isBusy: boolean; value?: T; problem?: Problem }>({ isBusy: false });
  return {
    isBusy: state.isBusy,
    value: state.value,
    failure: <ProblemNotice problem={state.problem} />,
    async run(work) {
      if (state.isBusy) return undefined;
      setState({ isBusy: true });
      const outcome = await work();
      setState({ isBusy: false, ...(outcome.ok ? { value: outcome.value } : { problem: outcome.error }) });
      return outcome;
    },
  };
}

/** Undefined unless it is a whole number from 1 to `max`. */
export function countIn(text: string, max: number): number | undefined {
  const count = /^\d+$/.test(text.trim()) ? Number(text) : 0;
  return count >= 1 && count <= max ? count : undefined;
}
