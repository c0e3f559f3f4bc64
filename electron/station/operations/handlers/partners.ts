import { z } from 'zod';
import type { PartnerOperations } from '../../../../core/contract/partners.ts';
import { agencySchema, partnerSchema } from '../../../../core/station/partners/partner.ts';
import { MAX_PEM_LENGTH } from '../../../../core/station/transport/settings.ts';
import { withOwnAgency, withoutPartner, withPartner } from '../../../../services/partners/changes.ts';
import { partnersIn } from '../../../../services/partners/store.ts';
import { id, nothing, type Entries } from '../entry.ts';

const pem = z.string().max(MAX_PEM_LENGTH).optional();

export const PARTNER_ENTRIES: Entries<PartnerOperations> = {
  listPartners: {
    access: 'operator',
    request: nothing,
    handle: (_context, { vault }) => partnersIn(vault).list(),
  },
  savePartner: {
    access: 'administer',
    request: z.object({ partner: partnerSchema.extend({ id }), certificate: pem }),
    handle: (_context, { vault }, change) => partnersIn(vault).change((old) => withPartner(old, change)),
  },
  removePartner: {
    access: 'administer',
    request: z.object({ partnerId: id }),
    handle: (_context, { vault }, { partnerId }) =>
      partnersIn(vault).change((old) => withoutPartner(old, partnerId)),
  },
  saveOwnAgency: {
    access: 'administer',
    request: agencySchema.extend({ certificate: pem, privateKey: pem }),
    handle: (_context, { vault }, change) => partnersIn(vault).change((old) => withOwnAgency(old, change)),
  },
};
