// What a packet must be for the server to forward it (ICD 2.4).

import { readTransaction } from '../../core/nist/read.ts';
import { textAt, transactionTypeOf, type Transaction } from '../../core/nist/transaction.ts';
import { detectProfile } from '../../core/profiles/index.ts';
import { numericAgency } from '../../core/profiles/rcmp/control-numbers.ts';
import { rcmpWith } from '../../core/profiles/rcmp/profile.ts';
import {
  REPLY_TYPES,
  SUBMISSION_TYPES,
  type SubmissionType,
} from '../../core/profiles/rcmp/transaction-types.ts';
import { FIELDS } from '../../core/profiles/rcmp/type-2-fields.ts';
import { errorAt, isError, type Finding } from '../../core/rules/finding.ts';
import type { Editions, Profile } from '../../core/rules/profile.ts';
import { BUILT_IN_VERSION } from '../../core/rules/tables/editions.ts';
import { validate } from '../../core/rules/validate.ts';
import { Refusal, type Caller } from '../http/api.ts';

/** So that a station whose clock is a little fast is not refused just before midnight, UTC. */
const CLOCK_SLACK_MS = 5 * 60_000;

/** A refusal that carries what is wrong with the packet. */
export class InvalidPacket extends Refusal {
  readonly findings: readonly Finding[];

  constructor(findings: readonly Finding[]) {
    super(422, 'relay.invalid');
    this.findings = findings;
  }
}

export function refuseErrors(findings: readonly Finding[]): void {
  if (findings.some(isError)) throw new InvalidPacket(findings);
}

/** A station that was offline built it under the tables that it had, which 2.8911 names (ICD 2.4.1). */
function profileFor(transaction: Transaction, editions: Editions): Profile {
  const named = textAt(transaction, FIELDS.STV.tag);
  const versions = [BUILT_IN_VERSION, ...editions.updates.map(({ version }) => version)];
  return rcmpWith({ ...editions, inForce: versions.find((each) => each === named) ?? editions.inForce });
}

/** A type or an agency that is merely misspelt is left for the rules to find. */
function refuseIfNotAllowed(transaction: Transaction, station: Caller, editions: Editions): void {
  const [type = '', agency = ''] = [transactionTypeOf(transaction), textAt(transaction, '1.008')];
  if ((detectProfile(transaction, editions)?.id ?? 'rcmp') !== 'rcmp')
    throw new Refusal(403, 'relay.for-partner');
  const isKnown = [...SUBMISSION_TYPES, ...REPLY_TYPES].some((each) => each === type);
  if (isKnown && !station.transactions.some((each) => each === type))
    throw new Refusal(403, 'relay.other-transaction', { type });
  if (numericAgency(agency) && agency !== station.agency)
    throw new Refusal(403, 'relay.other-agency', { agency, own: station.agency });
}

export interface Submission {
  readonly type: SubmissionType;
  readonly transaction: Transaction;
  readonly profile: Profile;
  /** All are warnings. */
  readonly findings: readonly Finding[];
}

/** All but the decoding of its images. Throws a refusal. */
export function checkSubmission(
  bytes: Uint8Array,
  tcn: string,
  station: Caller,
  { editions, now }: { editions: Editions; now: Date },
): Submission {
  const read = readTransaction(bytes);
  if (!read.ok) throw new InvalidPacket([errorAt({ tag: '' }, read.error.code, read.error.params)]);
  const transaction = read.value;
  refuseIfNotAllowed(transaction, station, editions);
  const profile = profileFor(transaction, editions);
  const findings = validate(transaction, profile, { now: new Date(now.getTime() + CLOCK_SLACK_MS) });
  if (textAt(transaction, '1.009') !== tcn)
    findings.push(errorAt({ tag: '1.009', mnemonic: 'TCN' }, 'relay.other-tcn'));
  refuseErrors(findings);
  return { type: transactionTypeOf(transaction) as SubmissionType, transaction, profile, findings };
}
