import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { excerptOf } from '../../../core/inspection/excerpt.ts';
import {
  tagOf,
  transactionTypeOf,
  type Field,
  type NistRecord,
  type Transaction,
} from '../../../core/nist/transaction.ts';
import { describeTransaction } from '../../../core/rules/describe.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { labelOf } from '../../../core/rules/labels.ts';
import type { Profile } from '../../../core/rules/profile.ts';
import { FieldList } from '../../shared/fields/field-list.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { LongList, MoreButton } from './long-list.tsx';

/** In characters. Each request for more shows that many times as much. */
const FIRST_EXCERPT = 1500;
const GROWTH = 3;

interface Props {
  transaction: Transaction;
  record: NistRecord;
  profile?: Profile;
  findings: readonly Finding[];
}

export function RecordFields(props: Props): ReactElement {
  const { record, profile, findings } = props;
  const tags = new Set(record.fields.map(({ number }) => tagOf(record.type, number)));
  return (
    <>
      <FindingList findings={findings.filter(({ tag }) => !tags.has(tag))} profile={profile} />
      <ul className="inspector-fields">
        <LongList of={record.fields} show={(field) => <FieldRow {...props} field={field} />} />
      </ul>
    </>
  );
}

function FieldRow({
  transaction,
  record: { type },
  profile,
  findings,
  field,
}: Props & { field: Field }): ReactElement {
  const [room, setRoom] = useState(FIRST_EXCERPT);
  const { value, isWhole } = excerptOf(field.value, room);
  // Only what is shown is described, under a header that says no more than the type of transaction.
  const header = { type: 1, fields: [{ number: 4, value: [[transactionTypeOf(transaction) ?? '']] }] };
  const excerpt = { records: [header, { type, fields: [{ ...field, value }] }] };
  const described = describeTransaction(excerpt, profile, transaction).records[1]!.fields;
  return (
    <>
      <FieldList fields={described} />
      {!isWhole && <MoreButton onClick={() => setRoom(room * GROWTH)} />}
      <FindingList
        findings={findings.filter(({ tag }) => tag === tagOf(type, field.number))}
        profile={profile}
        isBeside
      />
    </>
  );
}

/** Away from its field, a finding names it. */
export function FindingList({
  findings,
  profile,
  isBeside,
}: Pick<Props, 'findings' | 'profile'> & { isBeside?: boolean }): ReactNode {
  const { t } = useTranslation();
  if (!profile || findings.length === 0) return null;
  const show = (finding: Finding): ReactElement => {
    const { field, item } = labelOf(profile, finding);
    const entry = finding.occurrence ? t('inspector.entry', { number: finding.occurrence + 1 }) : undefined;
    const place = [...(isBeside ? [] : [finding.tag, field && t(field)]), entry, item && t(item)]
      .filter(Boolean)
      .join(' – ');
    const message = problemText(t, finding);
    return (
      <p className={`inspector-finding ${finding.severity}`}>
        <strong>{t(`inspector.${finding.severity}`)}</strong>{' '}
        {place ? t('app.finding', { place, message }) : message}
      </p>
    );
  };
  return (
    <ul className="inspector-findings">
      <LongList of={findings} show={show} />
    </ul>
  );
}
