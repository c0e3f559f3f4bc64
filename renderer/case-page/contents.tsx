import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Transaction } from '../../core/nist/transaction.ts';
import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import { describeTransaction } from '../../core/rules/describe.ts';
import { FieldList, RecordList } from '../review/field-list.tsx';
import { Loading } from '../ui/loading.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { useDocument, type DocumentRef } from './documents.ts';

const FRAMING = ['LEN', 'IDC', 'NVN', 'STV'];

/** What a transaction says, with every field of every record a click away. */
export function Contents({ transaction }: { transaction: Transaction }): ReactElement {
  const { t } = useTranslation();
  const { records } = describeTransaction(transaction, rcmp);
  const said = records
    .flatMap(({ type, fields }) => (type === 2 ? fields : []))
    .filter(({ mnemonic = '' }) => !FRAMING.includes(mnemonic));
  return (
    <div className="stack">
      <FieldList fields={said} />
      <details>
        <summary>{t('case.every-field')}</summary>
        <RecordList records={records} />
      </details>
    </div>
  );
}

export function StoredContents(reference: DocumentRef): ReactElement {
  const read = useDocument(reference);
  if (!read) return <Loading />;
  return read.ok ? <Contents transaction={read.value} /> : <ProblemNotice problem={read.error} />;
}
