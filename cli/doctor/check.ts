import type { Problem } from '../../core/result.ts';

/** One thing learnt about the machine. Only `broken` keeps an enrolment from being done. */
export interface Verdict extends Problem {
  readonly state: 'ok' | 'note' | 'warning' | 'broken';
}

export interface Installation {
  readonly dataDir: string;
}

export type Check = (examined: Installation) => Promise<Verdict[]>;

export function verdict(state: Verdict['state'], key: string, params?: Problem['params']): Verdict {
  return { state, code: `doctor.${key}`, params };
}
