// Judges a password that is being chosen. One that is already in use is never judged again.

import type { MatchExtended, ZxcvbnFactory } from '@zxcvbn-ts/core';
import { withoutAccents } from '../../core/accents.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { NewAccount } from '../../core/station/accounts.ts';
import { checkNewPassword, GUESSABLE } from '../../core/station/checks.ts';

type Owner = Partial<Pick<NewAccount, 'name' | 'username'>>;

/** zxcvbn's highest score. Whoever copies a data folder or a backup can guess without being locked out. */
const MIN_GUESSES = 1e10;

/** Each list is in order of frequency. Its tail takes long to index, and is hard to guess anyway. */
const WORDS_PER_LIST = 20_000;

/** An estimate blocks the process, for a time that grows steeply with both of these. */
const LIMITS = { maxLength: 64, l33tMaxSubstitutions: 16 };

/** What anyone who knows the product would try first. */
const LOCAL_WORDS = ['efcd', 'rcmp', 'grc', 'cbsa', 'asfc', 'ircc', 'rtid', 'canada', 'immigration'];

/** A shorter name turns up in other words by chance. */
const MIN_NAME_LENGTH = 5;

const PATTERNS = new Set(['repeat', 'sequence', 'spatial', 'wordSequence']);

async function loadEstimator(): Promise<ZxcvbnFactory> {
  const [core, common, en, fr] = await Promise.all([
    import('@zxcvbn-ts/core'),
    import('@zxcvbn-ts/language-common'),
    import('@zxcvbn-ts/language-en'),
    import('@zxcvbn-ts/language-fr'),
  ]);
  const lists = (
    words: Record<string, string[]>,
    plain = (list: string[]): string[] => list,
  ): Record<string, string[]> =>
    Object.fromEntries(
      Object.entries(words).map(([name, list]) => [name, plain(list.slice(0, WORDS_PER_LIST))]),
    );
  const dictionary = {
    ...common.dictionary,
    ...lists(en.dictionary),
    ...lists(fr.dictionary, (list) => [...new Set(list.map(withoutAccents))]),
    local: LOCAL_WORDS,
  };
  return new core.ZxcvbnFactory({ dictionary, graphs: common.adjacencyGraphs, ...LIMITS });
}

let estimator: Promise<ZxcvbnFactory> | undefined;

const wordsIn = (text: string): string[] =>
  withoutAccents(text)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

function reasonFor(parts: readonly MatchExtended[]): string {
  if (parts.some((part) => 'dictionaryName' in part && part.dictionaryName === 'userInputs'))
    return GUESSABLE.personal;
  return parts.every(({ pattern }) => PATTERNS.has(pattern)) ? GUESSABLE.pattern : GUESSABLE.common;
}

export async function checkStrength(
  password: string,
  { name = '', username = '' }: Owner = {},
): Promise<Result<null>> {
  const plain = withoutAccents(password.normalize('NFKC'));
  const names = [wordsIn(name), wordsIn(username)];
  const wholeNames = names.map((words) => words.join('')).filter(({ length }) => length >= MIN_NAME_LENGTH);
  if (wholeNames.some((whole) => wordsIn(plain).join('').includes(whole))) return fail(GUESSABLE.personal);
  const nameParts = names.flat().filter(({ length }) => length > 2);
  const { guesses, sequence } = (await (estimator ??= loadEstimator())).check(plain, nameParts);
  return guesses >= MIN_GUESSES ? ok(null) : fail(reasonFor(sequence));
}

/** All that an account's new password must pass. The page can check only the first part. */
export async function checkChosenPassword(
  password: string,
  owner: Owner,
  former?: string,
): Promise<Result<null>> {
  const checked = checkNewPassword(password, former);
  return checked.ok ? checkStrength(password, owner) : checked;
}
