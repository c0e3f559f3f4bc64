// How a signer says that it signed.

import { constants, type SigningOptions } from 'node:crypto';
import { AlgorithmIdentifier, RSASSAPSSParams, type SignerInfo } from 'pkijs';
import { fail, ok, type Result } from '../../../core/result.ts';
import { RSA } from './cms.ts';

export const DIGESTS = {
  sha1: '1.3.14.3.2.26',
  sha256: '2.16.840.1.101.3.4.2.1',
  sha384: '2.16.840.1.101.3.4.2.2',
  sha512: '2.16.840.1.101.3.4.2.3',
};
export type Digest = keyof typeof DIGESTS;

/** PKCS #1 v1.5, named alone or with SHA-1, SHA-256, SHA-384 or SHA-512 (RFC 3370 3.2, RFC 5754 3.2). */
const PKCS_1 = [RSA, ...[5, 11, 12, 13].map((last) => `1.2.840.113549.1.1.${last}`)];
const PSS = '1.2.840.113549.1.1.10';
const MGF1 = '1.2.840.113549.1.1.8';

export interface Scheme {
  readonly digest: Digest;
  readonly padding?: SigningOptions;
}

const unsupported = (algorithm: string): Result<never> => fail('partners.mail.algorithm', { algorithm });

function digestNamed({ algorithmId }: AlgorithmIdentifier): Digest | undefined {
  return (Object.keys(DIGESTS) as Digest[]).find((name) => DIGESTS[name] === algorithmId);
}

/** RFC 4056 3. Node can use only one digest for the content, the signature and its mask. */
function pssScheme(digest: Digest, { algorithmParams }: AlgorithmIdentifier): Result<Scheme> {
  const { hashAlgorithm, maskGenAlgorithm, saltLength } = new RSASSAPSSParams({ schema: algorithmParams });
  if (maskGenAlgorithm.algorithmId !== MGF1) return unsupported(`RSA-PSS, ${maskGenAlgorithm.algorithmId}`);
  const maskAlgorithm = new AlgorithmIdentifier({ schema: maskGenAlgorithm.algorithmParams });
  const [hash, mask] = [hashAlgorithm, maskAlgorithm].map((each) => digestNamed(each) ?? each.algorithmId);
  if (hash !== digest || mask !== digest) return unsupported(`RSA-PSS, ${hash}, MGF1 ${mask}`);
  return ok({ digest, padding: { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength } });
}

/** Fails for one that cannot be checked, which says nothing of whether it is genuine. Throws if it is malformed. */
export function schemeOf({ digestAlgorithm, signatureAlgorithm }: SignerInfo): Result<Scheme> {
  const digest = digestNamed(digestAlgorithm);
  if (!digest) return unsupported(digestAlgorithm.algorithmId);
  const { algorithmId } = signatureAlgorithm;
  if (algorithmId === PSS) return pssScheme(digest, signatureAlgorithm);
  return PKCS_1.includes(algorithmId) ? ok({ digest }) : unsupported(algorithmId);
}
