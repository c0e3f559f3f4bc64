import { fieldNumberOf, fieldOf, tagOf, type NistRecord } from '../nist/transaction.ts';
import { checkField, checkFreeText, settledNeed } from './check-field.ts';
import { fieldNeed, type Need } from './conditions.ts';
import { errorAt, type Finding } from './finding.ts';
import type { FieldRule, FieldValues, Editions } from './profile.ts';

/** The standard fixes the place of only the first two fields: LEN, then IDC (VER in a Type-1). */
const SECOND_FIELD = 2;

export function checkRecord(
  record: NistRecord,
  rules: readonly FieldRule[],
  editions: Editions,
  firstUserField = Infinity,
): Finding[] {
  const fields = new Map(rules.map((rule) => [rule.mnemonic, fieldOf(record, fieldNumberOf(rule.tag))]));
  const values: FieldValues = {};
  for (const [mnemonic, field] of fields) if (field) values[mnemonic] = field.value;

  const isDoubtful = (mnemonic: string): boolean =>
    rules.some((rule) => rule.mnemonic === mnemonic && check(rule).length > 0);
  const need = (rule: FieldRule): Need => settledNeed(rule, fieldNeed(rule, values), isDoubtful);
  const check = (rule: FieldRule): Finding[] =>
    checkField(rule, fields.get(rule.mnemonic), need(rule), editions);

  return [...checkTags(record, rules, firstUserField), ...rules.flatMap(check)];
}

function checkTags(
  { type, fields }: NistRecord,
  rules: readonly FieldRule[],
  firstUserField: number,
): Finding[] {
  const known = new Set(rules.map(({ tag }) => tag));
  const seen = new Set<number>();
  return fields.flatMap((field, index) => {
    const { number, spelling } = field;
    const tag = tagOf(type, number);
    const isRepeat = seen.has(number);
    seen.add(number);
    if (spelling && parseInt(spelling, 10) !== type) return [errorAt({ tag }, 'rules.foreign-tag', { type })];
    if (!known.has(tag) && number < firstUserField)
      return isRepeat ? [] : [errorAt({ tag }, 'rules.unknown-field')];
    if (isRepeat) return [errorAt({ tag }, 'rules.repeated-field')];
    if (!known.has(tag)) return checkFreeText(field, { tag });
    return number === SECOND_FIELD && index > 1 ? [errorAt({ tag }, 'rules.not-second')] : [];
  });
}
