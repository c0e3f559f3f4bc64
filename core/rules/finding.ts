import { problem, type Problem } from '../result.ts';

export interface Place {
  /** Empty only for a mnemonic that the profile does not know. */
  readonly tag: string;
  readonly mnemonic?: string;
  /** From 0. Absent when the finding is about the whole field. */
  readonly occurrence?: number;
  /** From 0. */
  readonly item?: number;
  /** 14.013 of the record, or of the flat that the finding is about. */
  readonly position?: number;
  readonly finger?: number;
}

/** One fault. Neither its params nor its message repeat a value that could identify a person. */
export interface Finding extends Problem, Place {
  readonly severity: 'error' | 'warning';
}

/** A whole field, without the rest of its rule. */
export const placeOf = ({ tag, mnemonic }: Place): Place => ({ tag, mnemonic });

export function errorAt(place: Place, code: string, params?: Problem['params']): Finding {
  return { severity: 'error', ...problem(code, params), ...place };
}

export function warningAt(place: Place, code: string, params?: Problem['params']): Finding {
  return { ...errorAt(place, code, params), severity: 'warning' };
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}
