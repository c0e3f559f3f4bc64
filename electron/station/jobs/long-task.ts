// Work that the page follows, and may cancel, through calls of its own while it waits for the answer.

import type { Progress } from '../../../core/contract/progress.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Context } from '../operations/context.ts';

export interface Watch {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly report?: (fraction: number) => void;
}

interface LongWork {
  /** `work` gives up by throwing its signal's reason, which it may do only while it has changed nothing. */
  readonly run: <T>(context: Context, work: (watch: Watch) => Promise<Result<T>>) => Promise<Result<T>>;
  readonly progress: (context: Context) => Result<Progress>;
  readonly cancel: (context: Context) => Result<null>;
}

/** One for each kind of work, so that the right to cancel one kind reaches no other. */
export function longWork(): LongWork {
  const running = new Set<{ context: Context; abort: AbortController; fraction: number }>();
  return {
    async run(context, work) {
      const task = { context, abort: new AbortController(), fraction: 0 };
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
    progress(context) {
      const task = [...running].find((each) => each.context === context);
      return ok(task ? { fraction: task.fraction } : null);
    },
    cancel(context) {
      for (const task of running) if (task.context === context) task.abort.abort();
      return ok(null);
    },
  };
}
