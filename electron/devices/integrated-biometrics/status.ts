import { problem, type Problem } from '../../../core/result.ts';

/** The library's calls return 0 for success, less for an error and more for a warning. */
export const STATUS = { ok: 0, spoofDetected: 603, spoofCheckFailed: 605 } as const;

/** The error codes of IBScanUltimate 3.9.2, grouped by what the officer can do about them. */
const STATUSES_BY_CODE: Readonly<Record<string, readonly number[]>> = {
  'device.disconnected': [-100, -101, -102, -105, -106, -107, -200, -201, -202, -204, -205],
  'device.silent': [-103, -104, -302],
  'ib.in-use': [-203, -206],
  'ib.slow-port': [-209],
  'ib.needs-service': [-211, -212, -213],
  'ib.library-too-old': [-214],
  'ib.locked': [-208, -215, -216, -217, -218, -219, -220, -221, -222],
};

/** Carries a problem up to the helper's entry, which answers with it. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(code: string, params?: Problem['params']) {
    super(code);
    this.problem = problem(code, params);
  }
}

/** Refuses an error, and lets a warning through. */
export function check(status: number): number {
  if (status >= STATUS.ok) return status;
  const code = Object.keys(STATUSES_BY_CODE).find((each) => STATUSES_BY_CODE[each]!.includes(status));
  throw new Refusal(code ?? 'ib.failed', code?.startsWith('device.') ? undefined : { status });
}
