import type { Problem } from '../../core/result.ts';

/** One thing learnt about the machine. Only `broken` keeps an enrolment from being done. */
export interface Verdict extends Problem {
  readonly state: 'ok' | 'note' | 'warning' | 'broken';
}

export type Check = (dataDir: string) => Promise<Verdict[]>;

export function verdict(state: Verdict['state'], key: string, params?: Problem['params']): Verdict {
  return { state, code: `doctor.${key}`, params };
}
