import { createHash } from 'node:crypto';
import type { Snapshot } from '../../core/audit/changes.ts';
import type { Configuration } from './stored-settings.ts';

const PEM_FIELDS = new Set(['authority', 'certificate']);
const CERTIFICATE = /-----BEGIN CERTIFICATE-----([^-]*)-----END CERTIFICATE-----/g;

/** Anything else in the text, such as a private key, is passed over. */
function fingerprintsIn(pem: string): string[] {
  return [...pem.matchAll(CERTIFICATE)].map(([, body]) =>
    createHash('sha256').update(body!, 'base64').digest('hex').toUpperCase().match(/../g)!.join(':'),
  );
}

/** For the audit log, which knows a certificate by its SHA-256 fingerprint. */
export function transportSnapshot({ settings, secrets }: Configuration): Snapshot {
  const text = JSON.stringify(settings, (name, value: unknown) =>
    PEM_FIELDS.has(name) && typeof value === 'string' ? fingerprintsIn(value) : value,
  );
  const { smtp, mailbox, ...others } = secrets;
  return {
    values: JSON.parse(text) as object,
    secrets: { mail: { smtp: { password: smtp }, mailbox: { password: mailbox }, ...others } },
  };
}
