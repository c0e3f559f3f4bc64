import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { pictureOf } from '../../../core/inspection/picture.ts';
import { textAt, type Transaction } from '../../../core/nist/transaction.ts';
import { describeTransaction } from '../../../core/rules/describe.ts';
import type { Profile } from '../../../core/rules/profile.ts';
import { RecordPicture } from '../../prints/viewer/record-picture.tsx';
import { FieldList, RecordList } from '../../shared/fields/field-list.tsx';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { Fold } from '../../shared/ui/fold.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { profileOf } from '../summary/recipient.ts';
import { useDocument, type DocumentRef } from './documents.ts';

const TCR = '1.010';
const FRAMING = ['LEN', 'IDC', 'NVN', 'STV'];

interface Props {
  transaction: Transaction;
  profile: Profile;
  /** For a reply, the packet that it answers, whose tables give its codes their meaning. */
  submission?: Transaction;
  /** The page has already said what it means. */
  isExplained?: boolean;
}

/** What a transaction says, with every field of every record a click away. */
export function Contents({ transaction, profile, submission, isExplained }: Props): ReactElement {
  const { t } = useTranslation();
  const { records } = describeTransaction(transaction, profile, submission);
  const said = records
    .flatMap(({ type, fields }) => (type === 2 ? fields : []))
    .filter(({ mnemonic = '' }) => !FRAMING.includes(mnemonic));
  return (
    <div className="stack">
      {!isExplained && <FieldList fields={said} />}
      <details>
        <summary>{t('case.every-field')}</summary>
        <RecordList records={records} />
      </details>
    </div>
  );
}

function ReplyContents({ caseId, ...contents }: Props & { caseId: string }): ReactElement {
  const { transaction, profile } = contents;
  const packet = useDocument({ caseId, tcn: textAt(transaction, TCR) ?? '' });
  if (!packet) return <Loading />;
  return (
    <>
      <Contents {...contents} submission={packet.ok ? packet.value : undefined} />
      {profile.id !== 'rcmp' && <ReplyPictures reply={transaction} />}
    </>
  );
}

export function StoredContents({
  isExplained,
  ...reference
}: DocumentRef & Pick<Props, 'isExplained'>): ReactElement {
  const read = useDocument(reference);
  const profile = profileOf(useOpenCase((open) => open.draft));
  if (!read) return <Loading />;
  if (!read.ok) return <ProblemNotice problem={read.error} />;
  const contents = { transaction: read.value, profile, isExplained };
  return reference.replyId ? (
    <ReplyContents caseId={reference.caseId} {...contents} />
  ) : (
    <Contents {...contents} />
  );
}

/** The prints that a partner sent back. */
function ReplyPictures({ reply: { records } }: { reply: Transaction }): ReactNode {
  const { t } = useTranslation();
  const images = records.filter((record) => pictureOf(record, records[0]));
  if (images.length === 0) return null;
  return (
    <Fold summary={t('compose.reply-images', { total: images.length })}>
      {images.map((record, index) => (
        <RecordPicture key={index} records={records} record={record} />
      ))}
    </Fold>
  );
}
