import type { Draft } from '../../core/cases/draft.ts';
import { isRequest } from '../../core/cases/request.ts';
import { PARTNER_PROFILES } from '../../core/profiles/index.ts';
import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import type { Profile } from '../../core/rules/profile.ts';

/** The profile of a case's packets and of their replies. */
export function profileOf(draft: Draft): Profile {
  return isRequest(draft) ? PARTNER_PROFILES[draft.type].profile : rcmp;
}

/** Options for `t`. A message that names the RCMP has a twin, ending in `_partner`, that names the partner. */
export function wordingFor({ request }: Draft): { context?: string; partner?: string } {
  return request ? { context: 'partner', partner: request.partnerName } : {};
}
