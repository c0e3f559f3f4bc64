/** The calls that a station is answering. */
export interface Calls {
  /** Work that is `alone` starts once no other is under way. Later work waits for it only from then on. */
  run<T>(work: () => Promise<T>, alone?: boolean): Promise<T>;
  finished(): Promise<unknown>;
}

export function trackCalls(): Calls {
  const running = new Set<Promise<unknown>>();
  let isHeld = false;
  const finished = (): Promise<unknown> => Promise.allSettled(running);
  return {
    async run(work, alone = false) {
      // oxlint-disable-next-line no-unmodified-loop-condition -- other calls change it during the wait
      while (running.size > 0 && (alone || isHeld)) await finished();
      isHeld = alone;
      const call = work().finally(() => running.delete(call));
      running.add(call);
      return call;
    },
    finished,
  };
}
