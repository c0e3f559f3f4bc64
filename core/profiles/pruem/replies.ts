// What an SRE or an ERR says.

import { textAt, type Transaction, transactionTypeOf, valueAt } from '../../nist/transaction.ts';
import { entryOf } from '../../rules/profile.ts';
import type { Hit, NoHit, ReplyOutcome, ReportedError } from '../reply-outcome.ts';
import { ERROR_CODES, REQUEST_TYPES } from './tables.ts';

export const RESPONDENTS_TAG = '2.064';
const ERROR_TAG = '2.074';

/** Section 4.1.13: the score of a hit that has been verified. */
const VERIFIED_SCORE = 999_999;

const RESPONDENTS = /^(\w{3}) ([IN])(?: (?:(\d{1,3})\/(\d{1,3}))?(?: (\d{0,6}))?)?$/;

/** The Decision prints Type-1's IDC both as `-1` and as `- 1`. */
const ERROR_LINE = /^(\d{1,3})\b\s*:?\s*(?:IDC\s*(-?\s?\d+)\s+FIELD\s+(\d+(?:\.\d+)+))?(.*)$/s;

/** Reads the subfields of 2.064. A hit must have all four. */
export function readRespondents(subfields: readonly string[]): Hit | NoHit | undefined {
  const [, search = '', decision, ...numbers] = RESPONDENTS.exec(subfields.join(' ')) ?? [];
  if (!REQUEST_TYPES.includes(search)) return undefined;
  if (decision === 'N') return { kind: 'no-hit', search };
  const [candidate = 0, candidates = 0, score = 0] = numbers.map(Number);
  if (!numbers.every(Boolean) || candidate < 1 || candidate > candidates) return undefined;
  return { kind: 'hit', search, candidate, candidates, score, verified: score === VERIFIED_SCORE };
}

function readError(line: string): ReportedError {
  const [, digits, idc, field, text = ''] = ERROR_LINE.exec(line) ?? [];
  if (!digits) return { text: line };
  const code = digits.padStart(3, '0');
  const meaning = entryOf(ERROR_CODES, code);
  const place = idc && field ? { idc: Number(idc.replace(/\s/, '')), field } : {};
  return { code, ...(meaning && { meaning }), ...place, text: text.trim() };
}

/** Undefined for a request, and for an SRE whose result cannot be read: that is never taken for a no-hit. */
export function replyOutcome(reply: Transaction): ReplyOutcome | undefined {
  const itemsAt = (tag: string): string[] => valueAt(reply, tag).flat();
  const type = transactionTypeOf(reply);
  if (type === 'ERR') {
    const lines = itemsAt(ERROR_TAG).flatMap((item) => item.split('\n').map((line) => line.trim()));
    return { kind: 'error', errors: lines.filter(Boolean).map(readError) };
  }
  if (type !== 'SRE') return undefined;
  const result = readRespondents(itemsAt(RESPONDENTS_TAG).map((item) => item.trim()));
  const reference = textAt(reply, '2.010') ?? textAt(reply, '2.007');
  return result?.kind === 'hit' && reference ? { ...result, reference } : result;
}
