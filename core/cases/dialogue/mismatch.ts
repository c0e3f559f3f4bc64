// A TCR alone does not make a reply: TCNs come round again, and two stations may have been given the same ones.

import { traitsOf, type CaseType } from '../../case-types.ts';
import { textAt, type Transaction, valueAt } from '../../nist/transaction.ts';
import { FIELDS } from '../../profiles/rcmp/type-2-fields.ts';
import { problem, type Problem } from '../../result.ts';

/** One system pads a number with zeros where another does not. */
export function bareNumber(number: string): string {
  return number.replaceAll(/[^0-9a-z]/gi, '').replace(/^0+/, '');
}

export const isSameNumber = (one: string, other: string): boolean => bareNumber(one) === bareNumber(other);

export function isReplyTo(sentType: CaseType, replyType: string): boolean {
  return traitsOf(sentType).replies.some((type) => type === replyType);
}

const upperCaseAt = (transaction: Transaction, tag: string): string =>
  textAt(transaction, tag)?.trim().toUpperCase() ?? '';

export function fileNumberIn(transaction: Transaction): string {
  const verified = valueAt(transaction, FIELDS.AFN.tag)[0]?.[1];
  return upperCaseAt(transaction, FIELDS.IID.tag) || (verified?.trim() ?? '');
}

/** An enrolment's own DCN, or the one that an amendment or a purge refers to. */
export function dcnIn(transaction: Transaction): string {
  return upperCaseAt(transaction, FIELDS.DCN.tag) || upperCaseAt(transaction, FIELDS.DCR.tag);
}

/** The first thing that `reply` says of its submission and that is not true of `packet`. It need not say them all. */
export function mismatchBetween(
  sentType: CaseType,
  packet: Transaction,
  reply: Transaction,
): Problem | undefined {
  const tcr = upperCaseAt(packet, '1.009');
  const type = upperCaseAt(reply, '1.004');
  if (!isReplyTo(sentType, type)) return problem('post.other-type', { tcr, type, sentType });
  const [agency, addressee] = [upperCaseAt(packet, '1.008'), upperCaseAt(reply, '1.007')];
  if (addressee && addressee !== agency) return problem('post.other-addressee', { tcr, addressee, agency });

  const differs = (numberIn: (transaction: Transaction) => string): boolean =>
    bareNumber(numberIn(reply)) !== '' && !isSameNumber(numberIn(reply), numberIn(packet));
  if (differs(dcnIn)) return problem('post.other-dcn', { tcr });
  // An enrolment names no file: its result gives it one.
  return !traitsOf(sentType).enrols && differs(fileNumberIn)
    ? problem('post.other-file', { tcr })
    : undefined;
}
