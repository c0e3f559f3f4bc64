// What is particular to the drafts of amendments and purges (ICD 3.2).

import { traitsOf } from '../../case-types.ts';
import { type2Rules } from '../../profiles/rcmp/profile.ts';
import { FIELDS } from '../../profiles/rcmp/type-2-fields.ts';
import { fieldNeed } from '../../rules/conditions.ts';
import { errorAt, type Finding, placeOf } from '../../rules/finding.ts';
import { normaliseFields } from '../../rules/normalise-fields.ts';
import type { FieldRule, FieldValue, FieldValues } from '../../rules/profile.ts';
import type { Draft } from '../draft.ts';
import type { Edit } from './edits.ts';
import { rcmpRulesOf } from './rules.ts';

/** What an amendment can change, in the order of the form. */
const AMENDABLE = ['NAME', 'DOB', 'SEX', 'OTN', 'RDA', 'CIC', 'FOSS', 'GCMS'];

/** A field as the RCMP has it and as it would be sent, both in the packet's spelling. */
interface Comparison {
  readonly rule: FieldRule;
  readonly before: FieldValue;
  readonly after: FieldValue;
  readonly isChanged: boolean;
}

/** Fills a blank amendment or purge from an enrolment's details, which hold its IID and DCR. */
export function draftAbout(blank: Draft, about: NonNullable<Draft['about']>): Draft {
  // A new retention date is never the old one, so it starts empty.
  const carried = ['IID', 'DCR', ...AMENDABLE.filter((mnemonic) => mnemonic !== 'RDA')];
  const known = rcmpRulesOf(blank.type).flatMap(({ mnemonic }) => {
    const value = about.fields[mnemonic];
    return value && carried.includes(mnemonic) ? [[mnemonic, value] as const] : [];
  });
  return { ...blank, about, fields: { ...blank.fields, ...Object.fromEntries(known) } };
}

/** Brings up to date what an amendment is compared with, since its enrolment may have been amended elsewhere. */
export function withDetailsOnFile(onFile: Draft['fields']): Edit {
  return (draft) => {
    const { about } = draft;
    const isSame = (mnemonic: string): boolean =>
      JSON.stringify(about?.fields[mnemonic]) === JSON.stringify(onFile[mnemonic]);
    if (!about || AMENDABLE.every(isSame)) return draft;
    const kept = Object.entries(about.fields).filter(([mnemonic]) => !AMENDABLE.includes(mnemonic));
    const current = Object.entries(onFile).filter(([mnemonic]) => AMENDABLE.includes(mnemonic));
    return { ...draft, about: { ...about, fields: Object.fromEntries([...kept, ...current]) } };
  };
}

/** What the amendment's reason forbids stays in the draft, so that switching back restores it. */
export function fieldsToSend({ type, fields }: Draft): FieldValues {
  if (traitsOf(type).fileChange !== 'amend') return fields;
  const forbidden = rcmpRulesOf(type).filter((rule) => fieldNeed(rule, fields) === 'forbidden');
  return Object.fromEntries(
    Object.entries(fields).filter(([key]) => !forbidden.some(({ mnemonic }) => mnemonic === key)),
  );
}

/** The fields that can be changed under the chosen reason. */
export function amendableRules({ fields }: Draft): FieldRule[] {
  return AMENDABLE.flatMap((mnemonic) =>
    type2Rules('IMA').filter((rule) => rule.mnemonic === mnemonic && fieldNeed(rule, fields) !== 'forbidden'),
  );
}

/** `enrolled` are the details of the submission that is amended. */
export function comparisons(draft: Draft, enrolled: FieldValues = draft.about?.fields ?? {}): Comparison[] {
  const rules = amendableRules(draft);
  const held = normaliseFields(rules, enrolled).values;
  const typed = normaliseFields(rules, draft.fields).values;
  return rules.flatMap((rule) => {
    const [before = [], after = []] = [held[rule.mnemonic], typed[rule.mnemonic]];
    const isChanged = JSON.stringify(before) !== JSON.stringify(after);
    return before.length + after.length > 0 ? [{ rule, before, after, isChanged }] : [];
  });
}

/** A draft says so by having a DCR, even an empty one. */
export function purgesOneSubmission({ fields }: Draft): boolean {
  return 'DCR' in fields;
}

export const purgeWholeFile: Edit = (draft) => ({
  ...draft,
  fields: Object.fromEntries(Object.entries(draft.fields).filter(([mnemonic]) => mnemonic !== 'DCR')),
});

/** Requests that the ICD allows, but that the officer cannot have meant. */
export function unintended(draft: Draft): Finding[] {
  if (traitsOf(draft.type).fileChange === 'amend' && draft.about) {
    const compared = comparisons(draft);
    const isSame = compared.length > 0 && !compared.some(({ isChanged }) => isChanged);
    return isSame ? [errorAt({ tag: FIELDS.AMR.tag }, 'amendment.unchanged')] : [];
  }
  if (traitsOf(draft.type).fileChange === 'purge' && purgesOneSubmission(draft)) {
    // Without its DCR, the packet would purge the whole file (ICD 5.5).
    const isGiven = 'DCR' in normaliseFields(type2Rules('IMP'), draft.fields).values;
    return isGiven ? [] : [errorAt(placeOf(FIELDS.DCR), 'purge.dcn-required')];
  }
  return [];
}
