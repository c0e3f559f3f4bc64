// Seals for the holder of a secret without knowing it, by ECDH with a key pair that is derived from the secret.

import { createECDH, type ECDH } from 'node:crypto';
import { deriveKey, seal, unseal } from './sealing.ts';

const CURVE = 'prime256v1';
const POINT_BYTES = 65;

export function keyPairOf(secret: Uint8Array, purpose: string): ECDH {
  const pair = createECDH(CURVE);
  pair.setPrivateKey(deriveKey(secret, purpose));
  return pair;
}

function agreedKey(own: ECDH, point: Uint8Array, place: string): Uint8Array | undefined {
  try {
    return deriveKey(own.computeSecret(point), place);
  } catch {
    return undefined;
  }
}

/** In Base64. Undefined if `publicKey` is not on the curve. */
export function sealTo(
  publicKey: Uint8Array,
  place: string,
  content: Uint8Array | string,
): string | undefined {
  const own = createECDH(CURVE);
  const point = own.generateKeys();
  const key = agreedKey(own, publicKey, place);
  return key && Buffer.concat([point, seal(key, place, content)]).toString('base64');
}

export function unsealWith(pair: ECDH, place: string, sealed: string): Buffer | undefined {
  const bytes = Buffer.from(sealed, 'base64');
  const key = agreedKey(pair, bytes.subarray(0, POINT_BYTES), place);
  const content = key && unseal(key, place, bytes.subarray(POINT_BYTES), '');
  return content?.ok ? Buffer.from(content.value) : undefined;
}
