// A page that polls can be refused the same thing every second. The first few are recorded, and the rest are counted.

const MINUTE_MS = 60_000;
export const RECORDED_SINGLY = 3;

/** After this long without a repeat, a refusal is news again. */
const QUIET_MS = 10 * MINUTE_MS;
const REPORT_EVERY_MS = 60 * MINUTE_MS;

interface Tally<T> {
  readonly refusal: T;
  seen: number;
  unreported: number;
  reportedAt: number;
  lastAt: number;
}

export interface Repeats<T> {
  /** Whether it needs an entry of its own. If not, it has been counted. */
  isNews(refusal: T): boolean;
  /** The counts that it is time to record, or all of them. They then start again from 0. */
  take(which: 'due' | 'all'): { refusal: T; count: number }[];
}

export function countRepeats<T>(now: () => Date): Repeats<T> {
  const tallies = new Map<string, Tally<T>>();
  return {
    isNews(refusal) {
      const [key, time] = [JSON.stringify(refusal), now().getTime()];
      const tally = tallies.get(key) ?? { refusal, seen: 0, unreported: 0, reportedAt: time, lastAt: time };
      tallies.set(key, tally);
      tally.lastAt = time;
      if (++tally.seen <= RECORDED_SINGLY) return true;
      tally.unreported++;
      return false;
    },
    take(which) {
      if (tallies.size === 0) return [];
      const time = now().getTime();
      return [...tallies].flatMap(([key, tally]) => {
        const isOver = Math.abs(time - tally.lastAt) >= QUIET_MS;
        if (isOver) tallies.delete(key);
        const isDue = which === 'all' || isOver || time - tally.reportedAt >= REPORT_EVERY_MS;
        const { refusal, unreported: count } = tally;
        if (!isDue || count === 0) return [];
        Object.assign(tally, { unreported: 0, reportedAt: time });
        return [{ refusal, count }];
      });
    },
  };
}
