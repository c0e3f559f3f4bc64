export const MIN_PASSWORD_LENGTH = 12;

export interface Operator {
  readonly id: string;
  readonly username: string;
  /** The default for 2.8931 and 2.8938. */
  readonly name: string;
}

export interface Credentials {
  readonly username: string;
  readonly password: string;
}

export interface NewAccount extends Credentials {
  readonly name: string;
}
