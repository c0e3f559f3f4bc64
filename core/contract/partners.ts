import { namesOf } from './names.ts';

export interface PartnerOperations {}

export const PARTNER_OPERATIONS = namesOf<PartnerOperations>({});
