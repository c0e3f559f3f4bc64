// Electron's node:crypto is BoringSSL, so what passes under Node says little about it.

import {
  constants,
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  generateKeyPairSync,
  hkdfSync,
  privateDecrypt,
  publicEncrypt,
  scryptSync,
  sign,
  verify,
} from 'node:crypto';

type Trials = Readonly<Record<string, () => boolean>>;

const KEY = Buffer.alloc(32, 7);
const TEXT = Buffer.from('efcd');

/** The key protects nothing, and one of full size would slow every start. */
const RSA_BITS = 1024;

/** Each known answer is the first 8 bytes of what OpenSSL gives. */
function begins(answer: Buffer, known: string): boolean {
  return answer.toString('hex').startsWith(known);
}

function hash(name: string, known: string): boolean {
  return begins(createHash(name).update(TEXT).digest(), known);
}

function aesGcm(known: string): boolean {
  const [nonce, content] = [KEY.subarray(0, 12), Buffer.concat([TEXT, TEXT])];
  const cipher = createCipheriv('aes-256-gcm', KEY, nonce).setAAD(TEXT);
  const sealed = Buffer.concat([cipher.update(content), cipher.final()]);
  const decipher = createDecipheriv('aes-256-gcm', KEY, nonce).setAAD(TEXT).setAuthTag(cipher.getAuthTag());
  return begins(sealed, known) && content.equals(Buffer.concat([decipher.update(sealed), decipher.final()]));
}

function aesCbc(bits: number, known: string): boolean {
  const setting = [`aes-${bits}-cbc`, KEY.subarray(0, bits / 8), KEY.subarray(0, 16)] as const;
  const [cipher, decipher] = [createCipheriv(...setting), createDecipheriv(...setting)];
  const sealed = Buffer.concat([cipher.update(TEXT), cipher.final()]);
  return begins(sealed, known) && TEXT.equals(Buffer.concat([decipher.update(sealed), decipher.final()]));
}

/** With the digests and paddings that S/MIME uses. */
function rsa(): boolean {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: RSA_BITS });
  const wrapped = publicEncrypt({ key: publicKey, padding: constants.RSA_PKCS1_PADDING }, KEY);
  const block = privateDecrypt({ key: privateKey, padding: constants.RSA_NO_PADDING }, wrapped);
  const signs = (digest: string): boolean => verify(digest, TEXT, publicKey, sign(digest, TEXT, privateKey));
  return KEY.equals(block.subarray(-KEY.length)) && ['sha1', 'sha256', 'sha384', 'sha512'].every(signs);
}

/** Accounts, cases, the audit log and backups. */
export const FOR_STORAGE: Trials = {
  'AES-256-GCM': () => aesGcm('abfd295b6380dc01'),
  'SHA-256': () => hash('sha256', 'e8ab23b31fa52085'),
  HMAC: () => begins(createHmac('sha256', KEY).update(TEXT).digest(), '29261a252ceabe51'),
  HKDF: () => begins(Buffer.from(hkdfSync('sha256', KEY, '', TEXT, 32)), '2213739dbe5c8f4b'),
  scrypt: () => begins(scryptSync(TEXT, KEY, 32, { N: 16 }), 'abd93fb64d8304c5'),
};

export const FOR_SMIME: Trials = {
  'AES-128-CBC': () => aesCbc(128, 'df0c76d3b8f55343'),
  'AES-192-CBC': () => aesCbc(192, '46296bf694c343d2'),
  'AES-256-CBC': () => aesCbc(256, 'a51db6fa39652694'),
  'SHA-1': () => hash('sha1', '36753f18a20902fd'),
  'SHA-384': () => hash('sha384', 'f0d4bec00a53ee24'),
  'SHA-512': () => hash('sha512', '620c933e59c76fe5'),
  RSA: rsa,
};

/** The algorithms that are missing or give a wrong answer. */
export function failing(trials: Trials): string[] {
  return Object.keys(trials).filter((name) => {
    try {
      return !trials[name]!();
    } catch {
      return true;
    }
  });
}
