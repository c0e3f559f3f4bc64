// `efcd`: packets and profiles. It needs nothing from Node, so it also runs in a browser.

import { withTrueContents } from '../core/nist/contents.ts';
import { readTransaction } from '../core/nist/read.ts';
import type { Transaction } from '../core/nist/transaction.ts';
import { writeEdited } from '../core/nist/write-edited.ts';
import { detectProfile as detectRules, PROFILES as RULES } from '../core/profiles/index.ts';
import { fail, ok } from '../core/result.ts';
import { isError } from '../core/rules/finding.ts';
import { validate } from '../core/rules/validate.ts';
import { bytesOf, notAChoice, refusalOfPacket } from './arguments.ts';
import { explained, speakerFor } from './explain.ts';
import type {
  Options,
  Packet,
  ProfileId,
  Result,
  Validation,
  ValidationOptions,
  WriteOptions,
} from './types.ts';
import { explainFinding } from './wording.ts';

export type {
  Finding,
  Options,
  Packet,
  PacketField,
  PacketRecord,
  Problem,
  ProfileId,
  Result,
  Validation,
  ValidationOptions,
  WriteOptions,
} from './types.ts';

/** The specifications that a packet can be checked against. */
export const PROFILES: readonly ProfileId[] = Object.freeze(['rcmp', 'interpol', 'pruem']);

/** Opens any ANSI/NIST file, whatever rules it breaks. Each field's `data` is a view of `bytes`. */
export function readPacket(bytes: Uint8Array | ArrayBuffer, options: Options = {}): Result<Packet> {
  const file = bytesOf(bytes);
  return explained(file.ok ? readTransaction(file.value) : file, options);
}

/** Works out every length and 1.003. A conforming packet that was only read comes back byte for byte. */
export function writePacket(packet: Packet, options: WriteOptions = {}): Result<Uint8Array> {
  const refusal = refusalOfPacket(packet);
  if (refusal) return explained(refusal, options);
  const transaction = toTransaction(packet);
  return explained(writeEdited(options.keepContents ? transaction : withTrueContents(transaction)), options);
}

/** The profile that a packet claims to follow, if efcd knows it. */
export function detectProfile(packet: Packet): ProfileId | undefined {
  const detected = refusalOfPacket(packet) ? undefined : detectRules(toTransaction(packet));
  return PROFILES.find((id) => id === detected?.id);
}

/** Every finding, not just the first. A packet with errors is a result, not a failure. */
export function validatePacket(packet: Packet, options: ValidationOptions = {}): Result<Validation> {
  const refusal = refusalOfPacket(packet);
  if (refusal) return explained(refusal, options);
  const profile = options.profile ?? detectProfile(packet);
  if (!profile) return explained(fail('library.no-profile', { choices: PROFILES.join(', ') }), options);
  const rules = RULES.find(({ id }) => id === profile);
  if (!rules) return explained(notAChoice('profile', profile, PROFILES), options);

  const found = validate(toTransaction(packet), rules, { now: options.now ?? new Date() });
  const findings = found.map((finding) => {
    const { severity, code, tag } = finding;
    return { severity, code, tag, message: explainFinding(finding, rules, speakerFor(options)) };
  });
  return ok({ profile, valid: !found.some(isError), findings });
}

function toTransaction({ records, trailing }: Packet): Transaction {
  return {
    records: records.map(({ type, fields }) => ({
      type,
      fields: fields.map((field) => ({ ...field, value: field.value.map((items) => [...items]) })),
    })),
    trailing,
  };
}
