/** Work that is done again and again, and never twice at once. */
export interface Rounds {
  /** Resolves when a round that began after this call has ended. */
  run(): Promise<void>;
  /** Resolves when the round under way has ended. No other follows. */
  stop(): Promise<void>;
}

/** `round` must not reject. It answers with the milliseconds until the next. */
export function repeat(round: () => Promise<number>): Rounds {
  let current = Promise.resolve();
  let next: Promise<void> | undefined;
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function begin(): Promise<void> {
    next = undefined;
    clearTimeout(timer);
    if (isStopped) return;
    const wait = await round();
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
