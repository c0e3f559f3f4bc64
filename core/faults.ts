// Checks of a settings form whose values are not fields of a packet.

import { problem, type Problem } from './result.ts';

/** What is wrong, by the name of the setting. */
export type Faults = Readonly<Record<string, Problem>>;

export type Rule = readonly [setting: string, holds: boolean, key: string];

const ADDRESS = /^[\w.+'=-]+@[a-z\d.-]+$/i;

export function isOneLine(text: string): boolean {
  return !/\p{Cc}/u.test(text);
}

export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}

/** `file` is the locale file whose `faults` the rules name. */
export function faultsOf(file: string, rules: readonly Rule[]): Faults {
  const broken = rules.filter(([, holds]) => !holds);
  return Object.fromEntries(broken.map(([name, , key]) => [name, problem(`${file}.faults.${key}`)]));
}
