import { ok } from '../core/result.ts';
import { checkPacket } from './check-packet.ts';
import { explained } from './explain.ts';
import type { Packet, Result, Validation, ValidationOptions } from './types.ts';
import { subjectOf, validationOf } from './validation.ts';

/** What `validatePacket` finds, and also what decoding each image shows. */
export async function validateWithImages(
  packet: Packet,
  options: ValidationOptions = {},
): Promise<Result<Validation>> {
  const subject = subjectOf(packet, options);
  if (!subject.ok) return explained(subject, options);
  const { transaction, rules } = subject.value;
  const found = await checkPacket(transaction, rules, options.now ?? new Date());
  return ok(validationOf(subject.value, found, options));
}
