import type { Field } from '../nist/transaction.ts';
import { problem, type Problem } from '../result.ts';
import { itemProblem } from './check-item.ts';
import { itemNeed, itemTable, type Need } from './conditions.ts';
import { errorAt, type Finding, type Place, placeOf, warningAt } from './finding.ts';
import { laidOutAs, type Conditional, type FieldRule, type ItemRule, type Editions } from './profile.ts';

/** Whether the field or item that a condition depends on is itself at fault. */
type IsDoubtful = (name: string) => boolean;

function isBlank(items: readonly string[]): boolean {
  return items.every((item) => item === '');
}

export function checkField(
  rule: FieldRule,
  field: Field | undefined,
  need: Need,
  editions: Editions,
): Finding[] {
  const place = placeOf(rule);
  const isEmpty = !field || (!field.data?.length && field.value.every(isBlank));
  if (!field && rule.presence === 'mandatory' && rule.futureUse) return [warningAt(place, 'rules.expected')];
  if (isEmpty && need === 'required') return [errorAt(place, absenceCode(rule, rule.items))];
  if (!field) return [];
  if (need === 'forbidden' && rule.forbiddenUnless) return [errorAt(place, rule.forbiddenUnless.code)];
  if (isEmpty) return [errorAt(place, 'rules.empty-field')];
  if (rule.items.length === 0) return checkFreeText(field, place);

  const { maxOccurrences } = rule;
  const occurrences = field.value.slice(0, maxOccurrences);
  const findings = occurrences.flatMap((items, occurrence) => {
    const isRepeat =
      rule.keyed && items[0] && occurrences.findIndex(([key]) => key === items[0]) < occurrence;
    if (isRepeat) return [errorAt({ ...place, occurrence, item: 0 }, 'rules.repeated-entry')];
    const laidOut = laidOutAs(rule, items);
    const found = checkOccurrence(laidOut, items, { ...place, occurrence }, editions);
    // A finding's item is named from the usual layout, so in the other it has none.
    return laidOut === rule ? found : found.map((finding) => ({ ...finding, item: undefined }));
  });
  if (field.value.length > maxOccurrences) {
    findings.push(errorAt(place, 'rules.too-many-entries', { count: maxOccurrences }));
  }
  return findings;
}

/** A field whose content is left undefined is still part of an ASCII record. */
export function checkFreeText({ value }: Field, place: Place): Finding[] {
  const isAscii = value.flat().every((item) => /^[ -~\t\r\n]*$/.test(item));
  return isAscii ? [] : [errorAt(place, 'rules.not-ascii')];
}

/** A condition that rests on a faulty value says nothing: that value has its own finding. */
export function settledNeed(rule: Conditional, need: Need, isDoubtful: IsDoubtful): Need {
  const isUnsure = need === 'forbidden' && rule.forbiddenUnless?.anyOf.some(({ on }) => isDoubtful(on));
  return isUnsure ? 'allowed' : need;
}

function absenceCode({ mandatoryWhen }: Conditional, items: readonly ItemRule[]): string {
  const isChoice = items.length === 1 && items[0]?.kind === 'code';
  return mandatoryWhen?.code ?? (isChoice ? 'rules.choice-required' : 'rules.required');
}

function checkOccurrence(
  field: FieldRule,
  items: readonly string[],
  place: Place,
  editions: Editions,
): Finding[] {
  if (isBlank(items)) return [errorAt(place, 'rules.empty-entry')];

  const findings: Finding[] = [];
  const faulty = new Set<string>();
  const count = field.mayStopShort ? Math.max(items.length, field.items.length) : items.length;
  field.items.slice(0, count).forEach((rule, item) => {
    const need = settledNeed(rule, itemNeed(field, rule, items), (name) => faulty.has(name));
    const value = items[item] ?? '';
    const fault =
      needProblem(rule, value, need) ??
      (value === '' ? undefined : itemProblem(rule, value, editions, itemTable(field, rule, items)));
    if (!fault) return;
    faulty.add(rule.name);
    findings.push(errorAt({ ...place, item }, fault.code, fault.params));
  });

  // Every item is written, even an empty one (ICD 2.2.7).
  if (count !== field.items.length) {
    findings.push(errorAt(place, 'rules.item-count', { count: field.items.length, found: items.length }));
  }
  return findings;
}

function needProblem(rule: ItemRule, value: string, need: Need): Problem | undefined {
  if (value === '') return need === 'required' ? problem(absenceCode(rule, [rule])) : undefined;
  return need === 'forbidden' && rule.forbiddenUnless ? problem(rule.forbiddenUnless.code) : undefined;
}
