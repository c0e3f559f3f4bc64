// The fields that help describes: all those sent to the RCMP, and those that a request's form asks for.

import { newRequest } from '../../../core/cases/request.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import { PARTNER_PROFILE_IDS, type PartnerProfileId } from '../../../core/profiles/partner.ts';
import { rcmpWith } from '../../../core/profiles/rcmp/profile.ts';
import { fieldRules, transactionRule } from '../../../core/rules/profile.ts';
import { rulesToShow } from '../../cases/requests/form-rules.ts';
import { editionsInForce } from '../../shared/tables.ts';
import type { FieldUse } from './field-facts.ts';

export interface HelpField {
  /** The id of its article. */
  readonly id: string;
  /** Profiles share tags and mnemonics, but not their rules. */
  readonly profile: 'rcmp' | PartnerProfileId;
  readonly uses: readonly FieldUse[];
}

/** Type-2 comes first, since it holds what an officer types. */
const RECORD_ORDER = [2, 1, 14];

export function helpFields(): HelpField[] {
  return [...byTag('rcmp', rcmpUses()), ...PARTNER_PROFILE_IDS.flatMap((id) => byTag(id, partnerUses(id)))];
}

function byTag(profile: HelpField['profile'], uses: readonly FieldUse[]): HelpField[] {
  return [...new Set(uses.map(({ rule }) => rule.tag))].map((tag) => ({
    id: `${profile}-${tag}`,
    profile,
    uses: uses.filter(({ rule }) => rule.tag === tag),
  }));
}

function rcmpUses(): FieldUse[] {
  const rcmp = rcmpWith(editionsInForce());
  return RECORD_ORDER.flatMap((record) =>
    rcmp.transactions
      .filter(({ isReply }) => !isReply)
      .flatMap(({ type, label }) => {
        const neighbours = fieldRules(rcmp, type, record) ?? [];
        return neighbours.map((rule) => ({ transaction: { type, label }, rule, neighbours }));
      }),
  );
}

function partnerUses(id: PartnerProfileId): FieldUse[] {
  const { profile, requestTypes, imageSlots } = PARTNER_PROFILES[id];
  const anyPartner = { id: '', name: '', profile: id, header: {} };
  return requestTypes.flatMap((type) => {
    const transaction = transactionRule(profile, type)!;
    const neighbours = RECORD_ORDER.flatMap((record) => fieldRules(profile, type, record) ?? []);
    const dates = imageSlots(type).flatMap(({ date }) => date ?? []);
    return [...rulesToShow(newRequest(anyPartner, type)), ...new Set(dates)].map((rule) => ({
      transaction,
      rule,
      neighbours,
    }));
  });
}
