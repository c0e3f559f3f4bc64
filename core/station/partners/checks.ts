import { faultsOf, isAddress, isOneLine, type Faults, type Rule } from '../../faults.ts';
import { PARTNER_PROFILES } from '../../profiles/index.ts';
import type { Agency, PartnerDetails } from './partner.ts';

/** Prüm chapter 2, 3.1.7. */
function agencyRules({ country, agency }: Agency): Rule[] {
  return [
    ['country', /^[A-Z\d]{2}$/.test(country), 'country'],
    ['agency', /^[!-~][ -~]{0,31}$/.test(agency), 'agency'],
  ];
}

export function checkAgency(agency: Agency): Faults {
  return faultsOf('partners', agencyRules(agency));
}

export function checkPartner(partner: PartnerDetails, hasCertificate: boolean): Faults {
  const { name, address, profile, allowsPlainMail } = partner;
  const hasChoice = PARTNER_PROFILES[profile].allowsPlainMail;
  return faultsOf('partners', [
    ['name', name.trim() !== '' && name.length <= 100 && isOneLine(name), 'name'],
    ...agencyRules(partner),
    ['address', isAddress(address), 'address'],
    [
      'certificate',
      hasCertificate || (hasChoice && allowsPlainMail),
      hasChoice ? 'needs-choice' : 'needs-certificate',
    ],
  ]);
}
