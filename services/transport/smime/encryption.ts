import {
  constants,
  createCipheriv,
  createDecipheriv,
  privateDecrypt,
  publicEncrypt,
  randomBytes,
} from 'node:crypto';
import { Null, type OctetString } from 'asn1js';
import {
  AlgorithmIdentifier,
  ContentInfo,
  EncryptedContentInfo,
  EnvelopedData,
  KeyTransRecipientInfo,
  RecipientInfo,
} from 'pkijs';
import { fail, ok, type Result } from '../../../core/result.ts';
import { bytesOf, certificateOf, identifierOf, identifies, octets, RSA, writeContentInfo } from './cms.ts';
import type { KeyPair } from './signature.ts';

const AES_256_CBC = '2.16.840.1.101.3.4.1.42';
const KEY_BYTES: Readonly<Record<string, number>> = {
  '2.16.840.1.101.3.4.1.2': 16,
  '2.16.840.1.101.3.4.1.22': 24,
  [AES_256_CBC]: 32,
};

export function encrypt(content: Uint8Array, certificate: string): Buffer {
  const [key, vector] = [randomBytes(32), randomBytes(16)];
  const cipher = createCipheriv('aes-256-cbc', key, vector);
  const recipient = new KeyTransRecipientInfo({
    version: 0,
    rid: identifierOf(certificateOf(certificate)),
    keyEncryptionAlgorithm: new AlgorithmIdentifier({ algorithmId: RSA, algorithmParams: new Null() }),
    encryptedKey: octets(publicEncrypt({ key: certificate, padding: constants.RSA_PKCS1_PADDING }, key)),
  });
  const enveloped = new EnvelopedData({
    version: 0,
    recipientInfos: [new RecipientInfo({ variant: 1, value: recipient })],
    encryptedContentInfo: new EncryptedContentInfo({
      contentType: ContentInfo.DATA,
      contentEncryptionAlgorithm: new AlgorithmIdentifier({
        algorithmId: AES_256_CBC,
        algorithmParams: octets(vector),
      }),
      encryptedContent: octets(Buffer.concat([cipher.update(content), cipher.final()])),
      disableSplit: true,
    }),
  });
  return writeContentInfo(ContentInfo.ENVELOPED_DATA, enveloped.toSchema());
}

/**
 * Node may refuse to remove PKCS #1 v1.5 padding (CVE-2023-46809), so it is checked here: 00 02, no zeros,
 * 00, the key. Bad padding gives a random key, and so fails like any other damage (RFC 3218 2.3.2).
 */
function unwrapKey(wrapped: Uint8Array, privateKey: string, length: number): Buffer {
  const decoy = randomBytes(length);
  const block = privateDecrypt({ key: privateKey, padding: constants.RSA_NO_PADDING }, wrapped);
  const separator = block.length - length - 1;
  let faults = block[0]! | (block[1]! ^ 2) | block[separator]!;
  for (let i = 2; i < separator; i++) faults |= Number(block[i] === 0);
  return faults === 0 ? block.subarray(separator + 1) : decoy;
}

/** Only for a message whose signature has been verified. Throws if it is damaged. */
export function decrypt({ content }: ContentInfo, own: KeyPair): Result<Buffer> {
  const { recipientInfos, encryptedContentInfo } = new EnvelopedData({ schema: content });
  const recipient = recipientInfos
    .map(({ value }) => value)
    .filter((value) => value instanceof KeyTransRecipientInfo)
    .find(({ rid }) => own.certificate !== '' && identifies(rid, own.certificate));
  if (!recipient) return fail('partners.mail.not-for-us');

  const { contentEncryptionAlgorithm: cipher, encryptedContent } = encryptedContentInfo;
  const transport = recipient.keyEncryptionAlgorithm.algorithmId;
  const length = KEY_BYTES[cipher.algorithmId];
  if (transport !== RSA) return fail('partners.mail.algorithm', { algorithm: transport });
  if (!length) return fail('partners.mail.algorithm', { algorithm: cipher.algorithmId });

  const key = unwrapKey(bytesOf(recipient.encryptedKey), own.privateKey, length);
  const vector = bytesOf(cipher.algorithmParams as OctetString);
  const decipher = createDecipheriv(`aes-${length * 8}-cbc`, key, vector);
  return ok(Buffer.concat([decipher.update(bytesOf(encryptedContent!)), decipher.final()]));
}
