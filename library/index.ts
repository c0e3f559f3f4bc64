// `efcd`: packets and profiles. It needs nothing from Node, so it also runs in a browser.

import { withTrueContents } from '../core/nist/contents.ts';
import { readTransaction } from '../core/nist/read.ts';
import { writeEdited } from '../core/nist/write-edited.ts';
import { detectProfile as detectRules } from '../core/profiles/index.ts';
import { ok } from '../core/result.ts';
import { NO_UPDATES } from '../core/rules/tables/editions.ts';
import { validate } from '../core/rules/validate.ts';
import { bytesOf, refusalOfPacket } from './arguments.ts';
import { explained } from './explain.ts';
import type {
  Options,
  Packet,
  ProfileId,
  Result,
  Validation,
  ValidationOptions,
  WriteOptions,
} from './types.ts';
import { PROFILE_IDS, subjectOf, toTransaction, validationOf } from './validation.ts';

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
export const PROFILES: readonly ProfileId[] = PROFILE_IDS;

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
  const detected = refusalOfPacket(packet) ? undefined : detectRules(toTransaction(packet), NO_UPDATES);
  return PROFILES.find((id) => id === detected?.id);
}

/** Every finding, not just the first. A packet with errors is a result, not a failure. Images are not decoded. */
export function validatePacket(packet: Packet, options: ValidationOptions = {}): Result<Validation> {
  const subject = subjectOf(packet, options);
  if (!subject.ok) return explained(subject, options);
  const { transaction, rules } = subject.value;
  const found = validate(transaction, rules, { now: options.now ?? new Date() });
  return ok(validationOf(subject.value, found, options));
}
