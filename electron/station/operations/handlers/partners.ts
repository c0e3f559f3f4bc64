import { z } from 'zod';
import type { PARTNER_OPERATIONS } from '../../../../core/contract/partners.ts';
import { agencyIdentifier, agencySchema, partnerSchema } from '../../../../core/station/partners/partner.ts';
import { MAX_PEM_LENGTH } from '../../../../core/station/transport/settings.ts';
import { withoutPartner, withOwnAgency, withPartner } from '../../../../services/partners/changes.ts';
import { partnersIn } from '../../../../services/partners/store.ts';
import { id, nothing, type Entries } from '../entry.ts';

const pem = z.string().max(MAX_PEM_LENGTH).optional();

export const PARTNER_ENTRIES: Entries<typeof PARTNER_OPERATIONS> = {
  listPartners: {
    access: 'operator',
    request: nothing,
    audit: 'none',
    handle: (_context, { vault }) => partnersIn(vault).list(),
  },
  savePartner: {
    access: 'administer',
    request: z.object({ partner: partnerSchema.extend({ id }), certificate: pem }),
    audit: {
      action: 'save-partner',
      describe: ({ partner: { id, name, profile, address } }, { partners }) => {
        const certificate = partners.find((each) => each.id === id)?.certificate?.fingerprint;
        return { details: { partner: name, item: id, profile, address, certificate } };
      },
    },
    handle: (_context, { vault }, change) => partnersIn(vault).change((old) => withPartner(old, change)),
  },
  removePartner: {
    access: 'administer',
    request: z.object({ partnerId: id }),
    audit: { action: 'remove-partner', describe: ({ partnerId }) => ({ details: { item: partnerId } }) },
    handle: (_context, { vault }, { partnerId }) =>
      partnersIn(vault).change((old) => withoutPartner(old, partnerId)),
  },
  saveOwnAgency: {
    access: 'administer',
    request: agencySchema.extend({ certificate: pem, privateKey: pem }),
    audit: {
      action: 'save-own-agency',
      describe: (_request, { own }) => ({
        details: { agency: agencyIdentifier(own), certificate: own.certificate?.fingerprint },
      }),
    },
    handle: (_context, { vault }, change) => partnersIn(vault).change((old) => withOwnAgency(old, change)),
  },
};
