// The ICD fixes neither the codes nor the wording of 2.8060, so an error's place is read from its text.

import { withoutAccents } from '../../accents.ts';
import {
  FINGERS,
  FLAT_POSITIONS,
  isFinger,
  isFlatPosition,
  type Finger,
  type FlatPosition,
} from '../../fingers/positions.ts';
import type { FieldRule } from '../../rules/profile.ts';
import type { Draft } from '../draft.ts';
import { rcmpRulesOf } from '../editing/rules.ts';
import type { ReplySummary } from '../reply-summary.ts';

export type ReplyError = ReplySummary['errors'][number];

export type ErrorTarget =
  | { readonly kind: 'field'; readonly tag: string; readonly mnemonic: string; readonly label: string }
  | { readonly kind: 'finger'; readonly finger: Finger }
  | { readonly kind: 'flat'; readonly position: FlatPosition }
  | { readonly kind: 'fingers' | 'capture' | 'review' };

export type TargetedError = ReplyError & { readonly target: ErrorTarget };

/** A locale key's text, in each language. */
export type NamesOf = (label: string) => readonly string[];

interface SentPacket {
  readonly type: Draft['type'];
  /** In the packet's order. The first has IDC 1. */
  readonly flats: readonly FlatPosition[];
  readonly namesOf: NamesOf;
}

/** The station fills these in, so there is no input to lead to. */
const NOT_TYPED = ['LEN', 'IDC', 'DCN', 'NVN', 'STV', 'RET', 'IFIL'];

const FINGER_NUMBER = /\b(?:FGP|finger|doigt)\s*(?:position|number|numéro|no\.?|n°)?\s*[=:#]?\s*(\d{1,2})\b/i;
const IMAGE_NUMBER = /\bIDC\s*[=:]?\s*(\d{1,2})\b/i;
const TAG = /\b(1|2|14)\.\d{3,4}\b/;

/** Table 5-10 makes the code a number, so an error about prints need not have one that begins with IMG. */
const ABOUT_PRINTS =
  /\b(quality|qualite|images?|impressions?|fingers|doigts|nfiq|minuti[a-z]+|(finger)?prints?|empreintes?|ridges?|cretes?)\b/;

export function tagNamedIn(message: string): string | undefined {
  return TAG.exec(message)?.[0];
}

export function withTargets(errors: readonly ReplyError[], submission: SentPacket): TargetedError[] {
  return errors.map((error) => ({ ...error, target: errorTarget(error, submission) }));
}

/** Where the officer puts an error right. The surest sign in its text wins. */
export function errorTarget({ code, message }: ReplyError, submission: SentPacket): ErrorTarget {
  const rules = rcmpRulesOf(submission.type);
  const found =
    numberedPrint(message, submission) ?? taggedField(message, rules) ?? namedPrint(message, submission);
  if (found) return found;
  if (/^IMG/i.test(code)) return { kind: 'capture' };
  const field = namedField(message, rules, submission);
  const isAboutPrints = submission.flats.length > 0 && ABOUT_PRINTS.test(bareWords(message));
  return field.kind === 'review' && isAboutPrints ? { kind: 'capture' } : field;
}

function numberedPrint(message: string, { flats }: SentPacket): ErrorTarget | undefined {
  return (
    printAt(Number(FINGER_NUMBER.exec(message)?.[1])) ??
    printAt(flats[Number(IMAGE_NUMBER.exec(message)?.[1]) - 1])
  );
}

function namedPrint(message: string, { namesOf }: SentPacket): ErrorTarget | undefined {
  return printAt(
    longestNamed(message, [...FINGERS, ...FLAT_POSITIONS], (code) => namesOf(`fingers.${code}`)),
  );
}

function printAt(code = 0): ErrorTarget | undefined {
  if (isFinger(code)) return { kind: 'finger', finger: code };
  return isFlatPosition(code) ? { kind: 'flat', position: code } : undefined;
}

function taggedField(message: string, rules: FieldRule[]): ErrorTarget | undefined {
  const [tag, record] = TAG.exec(message) ?? [];
  if (!tag) return undefined;
  return record === '14' ? { kind: 'capture' } : inputFor(rules.find((rule) => rule.tag === tag));
}

function namedField(message: string, rules: FieldRule[], { namesOf }: SentPacket): ErrorTarget {
  const words = message.split(/[^\p{L}\d]+/u);
  // By name first: in a message in capitals, NAME may be only a word of "OTHER NAME".
  return inputFor(
    longestNamed(message, rules, ({ label }) => namesOf(label)) ??
      rules.find(({ mnemonic }) => words.includes(mnemonic)),
  );
}

function inputFor(rule: FieldRule | undefined): ErrorTarget {
  if (!rule || NOT_TYPED.includes(rule.mnemonic)) return { kind: 'review' };
  const { tag, mnemonic, label } = rule;
  if (mnemonic === 'MFR') return { kind: 'fingers' };
  return mnemonic === 'FQO' ? { kind: 'capture' } : { kind: 'field', tag, mnemonic, label };
}

function longestNamed<T>(message: string, all: T[], namesOf: (each: T) => readonly string[]): T | undefined {
  const text = bareWords(message);
  return all
    .flatMap((each) => namesOf(each).map((name) => ({ each, name: bareWords(name.replace(/\(.*\)/, '')) })))
    .filter(({ name }) => text.includes(name))
    .sort((a, b) => b.name.length - a.name.length)[0]?.each;
}

/** Without case, accents or punctuation, and with a space at each end so that only whole words match. */
function bareWords(text: string): string {
  const letters = withoutAccents(text).toLowerCase();
  return ` ${letters.replace(/[^a-z\d]+/g, ' ').trim()} `;
}
