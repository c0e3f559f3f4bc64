import { askedFields, type RequestDraft } from '../../../core/cases/request.ts';
import { textAt } from '../../../core/nist/transaction.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import { fieldRules, type FieldRule } from '../../../core/rules/profile.ts';

/** The fields that a request's form asks for, in the profile's order. */
export function formRules({ type, request }: RequestDraft): FieldRule[] {
  const { profile } = PARTNER_PROFILES[type];
  const rules = [2, 1].flatMap((record) => fieldRules(profile, request.type, record) ?? []);
  return askedFields(type, request.type).flatMap(
    (asked) => rules.find(({ mnemonic }) => mnemonic === asked) ?? [],
  );
}

/** The same, with those that the profile fills in when they are left blank made optional. */
export function rulesToShow(draft: RequestDraft): FieldRule[] {
  const blank = { type: draft.request.type, fields: {}, images: [] };
  const { transaction } = PARTNER_PROFILES[draft.type].assemble(blank, { now: new Date() });
  return formRules(draft).map((rule) =>
    textAt(transaction, rule.tag) ? { ...rule, presence: 'optional' } : rule,
  );
}
