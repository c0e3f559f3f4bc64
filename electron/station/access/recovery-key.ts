import { randomInt } from 'node:crypto';
import { fail, type Result } from '../../../core/result.ts';
import { deriveKey, seal, unseal } from '../../../services/disk/sealing.ts';

/** Crockford's base 32, which leaves out the letters that are misread on paper. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
/** 160 bits in all: too many to guess, so the key needs neither stretching nor a lockout. */
const GROUPS = 8;
const GROUP_LENGTH = 4;
const LABEL = 'recovery';

function wrappingKey(typed: string): Uint8Array {
  const plain = typed.toUpperCase().replaceAll('O', '0').replace(/[IL]/g, '1');
  return deriveKey(Buffer.from(plain.replace(/[^0-9A-Z]/g, '')), LABEL);
}

export const RECOVERY_KEY_FORM = new RegExp(
  `^[${ALPHABET}]{${GROUP_LENGTH}}(-[${ALPHABET}]{${GROUP_LENGTH}}){${GROUPS - 1}}$`,
);

export function newRecoveryKey(): string {
  const group = (): string =>
    Array.from({ length: GROUP_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  return Array.from({ length: GROUPS }, group).join('-');
}

/** `recoveryKey` is to be printed, and `recovery` stored. */
export function createRecoveryKey(
  dataKey: Uint8Array,
  recoveryKey = newRecoveryKey(),
): { recoveryKey: string; recovery: string } {
  return { recoveryKey, recovery: seal(wrappingKey(recoveryKey), LABEL, dataKey).toString('base64') };
}

export function recoverDataKey(recovery: string | undefined, typed: string): Result<Uint8Array> {
  const dataKey = unseal(wrappingKey(typed), LABEL, Buffer.from(recovery ?? '', 'base64'), LABEL);
  return dataKey.ok ? dataKey : fail('access.wrong-recovery-key');
}
