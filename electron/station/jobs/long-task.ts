// Work that the page follows, and may cancel, through calls of its own while it waits for the answer.

import type { Progress } from '../../../core/contract/progress.ts';
import { fail, ok, type Result } from '../../../core/result.ts';

/** How a task learns that it is cancelled, and reports its progress. */
export interface TaskControl {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly report?: (fraction: number) => void;
}

export interface LongTask {
  /** `work` gives up by throwing its signal's reason, which it may do only while it has changed nothing. */
  readonly run: <T>(work: (control: TaskControl) => Promise<Result<T>>) => Promise<Result<T>>;
  readonly progress: () => Result<Progress>;
  readonly cancel: () => Result<null>;
}

/** One for each kind of work, so that the right to cancel one kind reaches no other. */
export function longTask(): LongTask {
  const running = new Set<{ abort: AbortController; fraction: number }>();
  return {
    async run(work) {
      const task = { abort: new AbortController(), fraction: 0 };
      const { signal } = task.abort;
      running.add(task);
      try {
        return await work({ signal, report: (fraction) => (task.fraction = fraction) });
      } catch (error) {
        if (signal.aborted && error === signal.reason) return fail('host.cancelled');
        throw error;
      } finally {
        running.delete(task);
      }
    },
    progress() {
      const [task] = running;
      return ok(task ? { fraction: task.fraction } : null);
    },
    cancel() {
      for (const task of running) task.abort.abort();
      return ok(null);
    },
  };
}
