/** Work that is done again and again, and never twice at once. */
export interface ScheduledJob {
  /** Resolves when a run that began after this call has ended. */
  run(): Promise<void>;
  /** Resolves when the run under way has ended. No other follows. */
  stop(): Promise<void>;
}

/** `work` must not reject. It returns the milliseconds to wait before the next run. */
export function scheduleJob(work: () => Promise<number>): ScheduledJob {
  let current = Promise.resolve();
  let next: Promise<void> | undefined;
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function begin(): Promise<void> {
    next = undefined;
    clearTimeout(timer);
    if (isStopped) return;
    const wait = await work();
    if (!isStopped) timer = setTimeout(() => void run(), wait).unref();
  }

  function run(): Promise<void> {
    next ??= current = current.then(begin);
    return next;
  }

  return {
    run,
    stop() {
      isStopped = true;
      clearTimeout(timer);
      return current;
    },
  };
}
