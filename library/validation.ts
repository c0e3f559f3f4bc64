// What `validatePacket` and `validateWithImages` share.

import type { Transaction } from '../core/nist/transaction.ts';
import { detectProfile, profilesWith } from '../core/profiles/index.ts';
import { fail, ok, type Result } from '../core/result.ts';
import { isError, type Finding } from '../core/rules/finding.ts';
import type { Profile } from '../core/rules/profile.ts';
import { NO_UPDATES } from '../core/rules/tables/editions.ts';
import { explainFinding } from '../core/rules/wording.ts';
import { notAChoice, refusalOfPacket } from './arguments.ts';
import { localiserFor } from './explain.ts';
import type { Options, Packet, ProfileId, Validation, ValidationOptions } from './types.ts';

export const PROFILE_IDS: readonly ProfileId[] = Object.freeze(['rcmp', 'interpol', 'pruem']);

interface Subject {
  readonly transaction: Transaction;
  readonly profile: ProfileId;
  readonly rules: Profile;
}

export function subjectOf(packet: Packet, options: ValidationOptions): Result<Subject> {
  const refusal = refusalOfPacket(packet);
  if (refusal) return refusal;
  const transaction = toTransaction(packet);
  const wanted = options.profile ?? detectProfile(transaction, NO_UPDATES)?.id;
  if (!wanted) return fail('library.no-profile', { choices: PROFILE_IDS.join(', ') });
  const profile = PROFILE_IDS.find((id) => id === wanted);
  const rules = profilesWith(NO_UPDATES).find(({ id }) => id === wanted);
  return profile && rules ? ok({ transaction, profile, rules }) : notAChoice('profile', wanted, PROFILE_IDS);
}

export function validationOf(
  { profile, rules }: Subject,
  found: readonly Finding[],
  options: Options,
): Validation {
  const findings = found.map((finding) => {
    const { severity, code, tag } = finding;
    return { severity, code, tag, message: explainFinding(finding, rules, localiserFor(options)) };
  });
  return { profile, valid: !found.some(isError), findings };
}

export function toTransaction({ records, trailing }: Packet): Transaction {
  return {
    records: records.map(({ type, fields }) => ({
      type,
      fields: fields.map((field) => ({ ...field, value: field.value.map((items) => [...items]) })),
    })),
    trailing,
  };
}
