import type { OwnAgencyChange, PartnerChange } from '../../core/contract/partners.ts';
import { fail, ok, type Problem, type Result } from '../../core/result.ts';
import { checkAgency, checkPartner } from '../../core/station/partners/checks.ts';
import { checkCertificate, checkPrivateKey } from './certificates.ts';
import { withoutKeys } from './pem.ts';
import type { Directory } from './store.ts';

function unless(fault: Problem | undefined, directory: Directory): Result<Directory> {
  return fault ? { ok: false, error: fault } : ok(directory);
}

export function withPartner(directory: Directory, change: PartnerChange): Result<Directory> {
  const { partner } = change;
  const old = directory.partners.find(({ id }) => id === partner.id);
  const pem = change.certificate ?? old?.certificate ?? '';
  const others = directory.partners.filter((each) => each !== old);
  // The sender's address is what tells one partner's mail from another's.
  const twin = others.find(({ address }) => address.toLowerCase() === partner.address.toLowerCase());
  if (twin) return fail('partners.faults.address-taken', { name: twin.name });

  const [fault = pem ? checkCertificate(pem, partner.suite) : undefined] = Object.values(
    checkPartner(partner, pem !== ''),
  );
  const partners = [...others, { ...partner, certificate: withoutKeys(pem) }];
  return unless(fault, { ...directory, partners: partners.toSorted((a, b) => a.name.localeCompare(b.name)) });
}

export function withoutPartner(directory: Directory, partnerId: string): Result<Directory> {
  const partners = directory.partners.filter(({ id }) => id !== partnerId);
  return partners.length < directory.partners.length
    ? ok({ ...directory, partners })
    : fail('partners.no-such-partner');
}

/** A key too short for the standard suite is taken, and then serves only partners on the Decision's. */
export function withOwnAgency(directory: Directory, change: OwnAgencyChange): Result<Directory> {
  const { country, agency, certificate = directory.own.certificate } = change;
  const privateKey = certificate && (change.privateKey ?? directory.own.privateKey);
  const keyFault = certificate
    ? (checkCertificate(certificate, 'decision') ?? checkPrivateKey(certificate, privateKey))
    : undefined;
  const [fault = keyFault] = Object.values(checkAgency(change));
  return unless(fault, {
    ...directory,
    own: { country, agency, certificate: withoutKeys(certificate), privateKey },
  });
}
