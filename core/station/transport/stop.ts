import type { Problem } from '../../result.ts';

/** The code of a link that has stopped signing in. Its `refusal` is the code of what the server said. */
export const STOPPED = 'transport.stopped';

export function isStopped(problem: Problem | undefined): boolean {
  return problem?.code === STOPPED;
}
