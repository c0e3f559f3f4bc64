import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { textAt, type Transaction } from '../../core/nist/transaction.ts';
import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import { describeTransaction } from '../../core/rules/describe.ts';
import { FieldList, RecordList } from '../review/field-list.tsx';
import { Loading } from '../ui/loading.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { useDocument, type DocumentRef } from './documents.ts';

const TCR = '1.010';
const FRAMING = ['LEN', 'IDC', 'NVN', 'STV'];

interface Props {
  transaction: Transaction;
  /** For a reply, the packet that it answers, whose tables give its codes their meaning. */
  submission?: Transaction;
}

/** What a transaction says, with every field of every record a click away. */
export function Contents({ transaction, submission }: Props): ReactElement {
  const { t } = useTranslation();
  const { records } = describeTransaction(transaction, rcmp, submission);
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

function ReplyContents({ caseId, reply }: { caseId: string; reply: Transaction }): ReactElement {
  const packet = useDocument({ caseId, tcn: textAt(reply, TCR) ?? '' });
  if (!packet) return <Loading />;
  return <Contents transaction={reply} submission={packet.ok ? packet.value : undefined} />;
}

export function StoredContents(reference: DocumentRef): ReactElement {
  const read = useDocument(reference);
  if (!read) return <Loading />;
  if (!read.ok) return <ProblemNotice problem={read.error} />;
  return reference.replyId ? (
    <ReplyContents caseId={reference.caseId} reply={read.value} />
  ) : (
    <Contents transaction={read.value} />
  );
}
