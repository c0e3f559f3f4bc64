/**
 * Something to tell a person. `code` is a key in locales/, such as `wsq.truncated`, and `params`
 * fills its blanks. It is plain data, so it crosses every process boundary unchanged.
 */
export interface Problem {
  readonly code: string;
  readonly params?: Readonly<Record<string, string | number>>;
}

export type Result<T, E = Problem> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: E };

export function ok<T>(value: T): Result<T, never> {
  return { ok: true, value };
}

export function problem(code: string, params?: Problem['params']): Problem {
  return params ? { code, params } : { code };
}

export function fail(code: string, params?: Problem['params']): Result<never> {
  return { ok: false, error: problem(code, params) };
}

/** Carries a problem out of code that cannot return one. Whoever catches it makes it a value again. */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(reason: Problem) {
    super(reason.code);
    this.problem = reason;
  }
}
