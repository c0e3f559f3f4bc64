import { recordsOf, transactionTypeOf, type NistRecord, type Transaction } from '../nist/transaction.ts';
import { checkContentList, checkRecordCounts } from './check-contents.ts';
import { checkRecord } from './check-record.ts';
import { CheckedRecord } from './checked-record.ts';
import type { Finding } from './finding.ts';
import { fieldRules, recordRule, transactionRule, type FieldRule, type Profile } from './profile.ts';
import { NO_UPDATES } from './tables/editions.ts';

interface ValidationOptions {
  /** Without it, nothing is compared with the clock. */
  readonly now?: Date;
}

/** What is still an error in a reply. */
const ABSENCES = ['rules.required', 'rules.choice-required', 'rules.record-required', 'rules.image-required'];

/** Every fault, once each: first those of single fields, then those between fields and records. */
export function validate(
  transaction: Transaction,
  profile: Profile,
  { now }: ValidationOptions = {},
): Finding[] {
  const type = transactionTypeOf(transaction);
  const check = (raw: NistRecord, rules: readonly FieldRule[]): CheckedRecord => {
    const { interpret, firstUserField } = recordRule(profile, type, raw.type) ?? {};
    const record = interpret?.(raw) ?? raw;
    const findings = checkRecord(record, rules, profile.tables?.editions ?? NO_UPDATES, firstUserField);
    return new CheckedRecord(record, rules, findings, profile.positionField);
  };

  const header = check(transaction.records[0] ?? { type: 1, fields: [] }, fieldRules(profile, type, 1) ?? []);
  const headerFindings = [...header.findings, ...checkContentList(transaction, header)];
  const rule = transactionRule(profile, type);
  if (!rule) return headerFindings;

  const others = rule.records.flatMap(({ type: recordType, fields }) =>
    fields && recordType !== 1 ? recordsOf(transaction, recordType).map((each) => check(each, fields)) : [],
  );
  const records = (recordType: number): CheckedRecord[] => others.filter((each) => each.type === recordType);
  const findings = [
    ...headerFindings,
    ...checkRecordCounts(transaction, rule.records),
    ...others.flatMap((record) => record.findings),
    ...rule.checks.flatMap((each) => each({ header, records, now })),
  ];
  return rule.isReply ? findings.map(soften) : findings;
}

function soften(finding: Finding): Finding {
  return ABSENCES.includes(finding.code) ? finding : { ...finding, severity: 'warning' };
}
