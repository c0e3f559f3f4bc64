// The server's own certificate authority. It vouches for the server to stations, and for stations to the server.

// oxlint-disable-next-line import/no-unassigned-import -- @peculiar/x509 needs it loaded first
import 'reflect-metadata';
import { createPublicKey } from 'node:crypto';
import { isIP } from 'node:net';
import * as x509 from '@peculiar/x509';
import { z } from 'zod';
import { DAY_MS } from '../../core/dates.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { fingerprintOf } from '../../services/central/certificate.ts';
import { document } from '../database/documents.ts';
import type { Store } from '../database/store.ts';

const P256 = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const MIN_RSA_BITS = 2048;
const DAYS = { authority: 30 * 365, server: 3650, station: 365 };

const identitySchema = z.object({ key: z.string(), cert: z.string() });

type Identity = z.infer<typeof identitySchema>;

const AUTHORITY = document('authority', identitySchema.optional(), undefined);

export interface Authority {
  /** PEM. */
  readonly certificate: string;
  readonly fingerprint: string;
  /** A new key for this process, which is never stored. Its chain includes the authority, for stations that join. */
  readonly certifyServer: (hosts: readonly string[]) => Promise<Identity>;
  /** Only the request's key is used: the name in the certificate is ours. */
  readonly certifyStation: (csr: string, name: string) => Promise<Result<string>>;
}

/** From a day ago, for machines whose clocks are slow. */
function lasting(days: number, now: Date): { notBefore: Date; notAfter: Date } {
  return { notBefore: new Date(now.getTime() - DAY_MS), notAfter: new Date(now.getTime() + days * DAY_MS) };
}

async function newKeys(): Promise<{ keys: CryptoKeyPair; key: string }> {
  const keys = await crypto.subtle.generateKey(P256, true, ['sign', 'verify']);
  const key = x509.PemConverter.encode(
    await crypto.subtle.exportKey('pkcs8', keys.privateKey),
    'PRIVATE KEY',
  );
  return { keys, key };
}

async function createAuthority(now: Date): Promise<Identity> {
  const { keys, key } = await newKeys();
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    name: `CN=efcd authority ${crypto.randomUUID()}`,
    ...lasting(DAYS.authority, now),
    keys,
    signingAlgorithm: P256,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  });
  return { key, cert: `${certificate.toString()}\n` };
}

async function keyIn(csr: string): Promise<x509.PublicKey | undefined> {
  try {
    const request = new x509.Pkcs10CertificateRequest(csr);
    const key = createPublicKey(request.publicKey.toString());
    const { namedCurve, modulusLength = 0 } = key.asymmetricKeyDetails ?? {};
    const isStrong =
      key.asymmetricKeyType === 'rsa' ? modulusLength >= MIN_RSA_BITS : namedCurve === 'prime256v1';
    return isStrong && (await request.verify()) ? request.publicKey : undefined;
  } catch {
    return undefined;
  }
}

/** The first process to ask makes it. */
export async function openAuthority(store: Store): Promise<Authority> {
  const { key, cert } = (await AUTHORITY.change(store, (kept) => kept ?? createAuthority(store.now())))!;
  const root = new x509.X509Certificate(cert);
  const signingKey = await crypto.subtle.importKey('pkcs8', x509.PemConverter.decodeFirst(key), P256, false, [
    'sign',
  ]);
  const issuerKey = await x509.AuthorityKeyIdentifierExtension.create(root.publicKey);

  async function issue(
    name: string,
    publicKey: x509.PublicKeyType,
    days: number,
    uses: x509.Extension[],
  ): Promise<string> {
    const certificate = await x509.X509CertificateGenerator.create({
      subject: [{ CN: [name] }],
      issuer: root.subjectName,
      ...lasting(days, store.now()),
      publicKey,
      signingKey,
      signingAlgorithm: P256,
      extensions: [
        issuerKey,
        new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
        ...uses,
      ],
    });
    return `${certificate.toString()}\n`;
  }

  return {
    certificate: cert,
    fingerprint: fingerprintOf(new Uint8Array(root.rawData)),
    async certifyServer(hosts) {
      const own = await newKeys();
      const names = hosts.map((value) => ({ type: isIP(value) ? ('ip' as const) : ('dns' as const), value }));
      const leaf = await issue('efcd server', own.keys.publicKey, DAYS.server, [
        new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
        new x509.SubjectAlternativeNameExtension(names),
      ]);
      return { key: own.key, cert: leaf + cert };
    },
    async certifyStation(csr, name) {
      const publicKey = await keyIn(csr);
      // For clients only, so that no station can pass for the server.
      const use = new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.clientAuth]);
      return publicKey ? ok(await issue(name, publicKey, DAYS.station, [use])) : fail('central.bad-csr');
    },
  };
}
