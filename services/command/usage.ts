import type { CommanderError } from 'commander';
import { problem, type Problem, ProblemError } from '../../core/result.ts';
import { translatePlaceholders } from './help.ts';
import type { Terminal } from './terminal.ts';

/** Thrown, because that is how commander lets an option's parser refuse a value. */
export class UsageError extends ProblemError {
  constructor(key: string, params?: Problem['params']) {
    super(problem(`cli.usage.${key}`, params));
  }
}

const KEY_OF_COMMANDER_CODE: Readonly<Record<string, string>> = {
  'commander.unknownCommand': 'unknown-command',
  'commander.unknownOption': 'unknown-option',
  'commander.missingArgument': 'missing-argument',
  'commander.excessArguments': 'excess-arguments',
  'commander.optionMissingArgument': 'missing-value',
  'commander.missingMandatoryOptionValue': 'missing-option',
  'commander.conflictingOption': 'conflicting-options',
};

/** Commander words its errors in English only, with the names that matter in single quotes. */
export function fromCommander({ code, message }: CommanderError, terminal: Terminal): Problem {
  const [name = '', other = ''] = Array.from(message.matchAll(/'([^']*)'/g), (match) => match[1]);
  const suggestion = /\(Did you mean (\S+)\?\)$/.exec(message)?.[1];
  const key = KEY_OF_COMMANDER_CODE[code] ?? 'wrong';
  if (suggestion) return problem('cli.usage.misspelt', { name, suggestion });
  // An unknown name is the user's own word.
  if (key.startsWith('unknown-')) return problem(`cli.usage.${key}`, { name });
  return problem(`cli.usage.${key}`, {
    name: translatePlaceholders(name, terminal),
    other: translatePlaceholders(other, terminal),
  });
}

export function oneOf<const T extends string | number>(
  option: string,
  choices: readonly T[],
): (value: string) => T {
  return (value) => {
    const word = value.trim().toLowerCase();
    const choice = choices.find((each) => each === word || each === Number(word));
    if (choice !== undefined) return choice;
    throw new UsageError('not-a-choice', { option, value, choices: choices.join(', ') });
  };
}

interface Range {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

export const PORTS: Range = { min: 0, max: 65535, whole: true };

/** Takes a decimal comma as well as a point. */
export function numberIn(option: string, { min, max, whole }: Range): (value: string) => number {
  return (value) => {
    const number = (whole ? /^\d+$/ : /^\d*[.,]?\d+$/).test(value) ? Number(value.replace(',', '.')) : NaN;
    if (number >= min && number <= max) return number;
    throw new UsageError(whole ? 'not-a-whole-number' : 'not-a-number', { option, value, min, max });
  };
}

/** An unset shell variable gives an empty path, which must not come to mean the current folder. */
export function pathFor(name: string): (value: string) => string {
  return (value) => {
    if (value === '') throw new UsageError('empty-path', { name });
    return value;
  };
}
