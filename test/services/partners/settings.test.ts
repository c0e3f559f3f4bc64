import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withOwnAgency, withPartner } from '../../../services/partners/changes.ts';
import { NO_PARTNERS } from '../../../services/partners/store.ts';
import { signedIn } from '../../electron/station/harness.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { identities, rsaIdentity } from '../transport/certificates.ts';
import { partnerOf } from './support.ts';

const { certificate, privateKey } = rsaIdentity('Bureau', 1024);
const own = { country: 'CA', agency: 'STATION' };

test('partners and the station’s key are kept sealed, and only summaries come back', async () => {
  const { host, dataDir, session } = await signedIn();
  const partner = partnerOf({ suite: 'decision' });
  const bundle = privateKey + certificate;
  valueOf(await host.saveOwnAgency({ ...own, certificate: bundle, privateKey: bundle }));
  valueOf(await host.saveOwnAgency({ ...own, agency: 'RENAMED' }));
  valueOf(await host.savePartner({ partner, certificate: bundle }));
  valueOf(await host.savePartner({ partner: { ...partner, name: 'Renamed' } }));

  const list = valueOf(await host.listPartners());
  const summary = { subject: 'CN=Bureau', keyBits: 1024 };
  expect(list).toMatchObject({
    own: { agency: 'RENAMED', certificate: summary },
    partners: [{ name: 'Renamed', certificate: summary }],
  });
  expect(JSON.stringify(list)).not.toContain('BEGIN');
  expect(readFileSync(join(dataDir, session.mode, 'partners'), 'latin1')).not.toContain('BEGIN');
  expect(valueOf(await host.removePartner({ partnerId: partner.id })).partners).toEqual([]);
});

test.each([
  ['name', { name: ' ' }, certificate],
  ['country', { country: 'DEU' }, certificate],
  ['agency', { agency: 'A'.repeat(33) }, certificate],
  ['address', { address: 'a@b.test\r\nBcc: c@d.test' }, certificate],
  ['address-taken', { address: 'TAKEN@partner.test' }, certificate],
  ['short-key', {}, certificate],
  ['not-rsa', {}, identities.station.cert],
  ['certificate', {}, privateKey],
  ['needs-certificate', { allowsPlainMail: true }, ''],
  ['needs-choice', { profile: 'interpol' }, ''],
] as const)('a partner is refused: %s', (key, changes, pem) => {
  const directory = { ...NO_PARTNERS, partners: [partnerOf({ address: 'taken@partner.test' })] };
  const refusal = errorOf(withPartner(directory, { partner: partnerOf(changes), certificate: pem }));
  expect(refusal.code).toBe(`partners.faults.${key}`);
});

test('the station’s certificate needs its own key, which goes when it does', () => {
  const mismatched = withOwnAgency(NO_PARTNERS, { ...own, certificate, privateKey: identities.station.key });
  expect(errorOf(mismatched).code).toBe('partners.faults.private-key');
  const keyed = valueOf(withOwnAgency(NO_PARTNERS, { ...own, certificate, privateKey }));
  expect(valueOf(withOwnAgency(keyed, { ...own, certificate: '' })).own.privateKey).toBe('');
});
