/** While someone is likely to be watching for a result. */
export const EAGER_MS = 1000;
/** Otherwise: often enough for a worklist, and light on a mail server. */
export const IDLE_MS = 30_000;
/** How long after a send its result is looked for eagerly. A verification's lasts its whole timeout too. */
export const EAGER_FOR_MS = 2 * 60_000;

/** How long the agency's server may keep a request open: less than the minute after which a proxy may drop it. */
export const LISTEN_SECONDS = 45;
/** Between two such requests, so that a server that answers at once is not asked without pause. */
export const RELISTEN_MS = 10;

const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 5 * 60_000;

/** Doubles with each failure in a row, unless a traveller is waiting. */
export function retryDelay(failures: number, isUrgent: boolean): number {
  return isUrgent ? FIRST_RETRY_MS : Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), LONGEST_RETRY_MS);
}
