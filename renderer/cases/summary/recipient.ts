import type { TFunction } from 'i18next';
import { traitsOf } from '../../../core/case-types.ts';
import type { Draft } from '../../../core/cases/draft.ts';
import { isRequest } from '../../../core/cases/request.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import { rcmpWith } from '../../../core/profiles/rcmp/profile.ts';
import { transactionRule, type Profile } from '../../../core/rules/profile.ts';
import { editionsInForce } from '../../shared/tables.ts';

/** The profile of a case's packets and of their replies. */
export function profileOf(draft: Draft): Profile {
  return isRequest(draft) ? PARTNER_PROFILES[draft.type].profile : rcmpWith(editionsInForce());
}

/** A reply may be of a type that its profile does not list. */
export function typeName(t: TFunction, profile: Profile, type: string): string {
  const label = transactionRule(profile, type)?.label;
  return label ? `${t(label)} (${type})` : type;
}

/**
 * Options for `t`. A message that names the RCMP has a twin, ending in `_partner`, that names the partner.
 * One that speaks of an applicant's prints has a twin, ending in `_change`, for an amendment or a purge.
 */
export function wordingFor({ type, request }: Draft): { context?: string; partner?: string } {
  if (request) return { context: 'partner', partner: request.partnerName };
  return traitsOf(type).fileChange ? { context: 'change' } : {};
}
