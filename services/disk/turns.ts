export interface Turns {
  /** Runs `work` once everything asked earlier under the same key has ended. */
  take<T>(key: string, work: () => Promise<T> | T): Promise<T>;
  /** Resolves once everything asked so far has ended. */
  finished(): Promise<unknown>;
}

export function createTurns(): Turns {
  const lastByKey = new Map<string, Promise<unknown>>();
  return {
    take(key, work) {
      const outcome = (lastByKey.get(key) ?? Promise.resolve()).then(work);
      const last: Promise<unknown> = Promise.allSettled([outcome]).then(
        () => lastByKey.get(key) === last && lastByKey.delete(key),
      );
      lastByKey.set(key, last);
      return outcome;
    },
    finished: () => Promise.all(lastByKey.values()),
  };
}
