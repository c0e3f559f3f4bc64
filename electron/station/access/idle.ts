/** Time enough to notice the warning and touch a key. */
const WARNING_SECONDS = 30;

export interface IdleWatch {
  /** Counts the idle time from now. */
  restart(minutes: number): void;
  stop(): void;
}

/** Timers do not follow the wall clock, so setting it back does not put off the lock. */
export function watchIdleness(warn: (seconds: number) => void, lock: () => void): IdleWatch {
  let timer: NodeJS.Timeout | undefined;
  function giveWarning(): void {
    timer = setTimeout(lock, WARNING_SECONDS * 1000).unref();
    warn(WARNING_SECONDS);
  }
  return {
    restart(minutes) {
      clearTimeout(timer);
      timer = setTimeout(giveWarning, (minutes * 60 - WARNING_SECONDS) * 1000).unref();
    },
    stop: () => clearTimeout(timer),
  };
}
