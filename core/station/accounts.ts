import type { Role } from './roles.ts';

export const MIN_PASSWORD_LENGTH = 12;

/** This many wrong passwords in a row shut a username out for this long. */
export const LOCKOUT = { attempts: 5, minutes: 15 } as const;

export interface Operator {
  readonly id: string;
  readonly username: string;
  /** The default for 2.8931 and 2.8938. */
  readonly name: string;
  readonly roles: readonly Role[];
  readonly agencyId: string;
  /** The account is the central server's, not this station's own. */
  readonly isCentral?: true;
}

/** An operator, as an administrator sees one. */
export interface Account extends Operator {
  readonly isDisabled: boolean;
  readonly isLockedOut: boolean;
  readonly mustChangePassword: boolean;
  /** Its password opens only an earlier data key, and must be reset. */
  readonly lacksKey?: boolean;
}

export interface Credentials {
  readonly username: string;
  readonly password: string;
}

export interface NewAccount extends Credentials {
  readonly name: string;
}

/** By the id that a case's events carry. */
export type OperatorNames = Readonly<Record<string, string>>;

export function plainUsername(username: string): string {
  return username.normalize('NFKC').trim().toLowerCase();
}
