import type { PartnerOperations } from '../../../core/contract/partners.ts';
import type { Entries } from '../entry.ts';

export const PARTNER_ENTRIES: Entries<PartnerOperations> = {};
