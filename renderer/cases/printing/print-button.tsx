import { Printer } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { eventsOf, type Case } from '../../../core/cases/case.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { useDocument, type DocumentRef } from '../packets/documents.ts';
import { PrintDialog } from './print-dialog.tsx';
import { Receipt } from './receipt.tsx';
import { TransactionSheet } from './transaction-sheet.tsx';

/** Prints a submission, given its `tcn`, or a reply, given its `replyId`. */
export function PrintButton({
  label = 'print.print',
  ...reference
}: DocumentRef & { label?: string }): ReactElement {
  return (
    <Opener label={label} dialog={(onClose) => <DocumentDialog reference={reference} onClose={onClose} />} />
  );
}

export function ReceiptButton({ record }: { record: Case }): ReactElement {
  return (
    <Opener
      label="print.print-receipt"
      dialog={(onClose) => (
        <PrintDialog
          sheet={<Receipt record={record} />}
          printing={{ caseId: record.id, sheet: 'receipt' }}
          onClose={onClose}
        />
      )}
    />
  );
}

interface OpenerProps {
  /** A locale key. */
  label: string;
  dialog: (onClose: () => void) => ReactElement;
}

function Opener({ label, dialog }: OpenerProps): ReactElement {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        <Printer /> {t(label)}
      </button>
      {isOpen && dialog(() => setOpen(false))}
    </>
  );
}

function DocumentDialog({
  reference,
  onClose,
}: {
  reference: DocumentRef;
  onClose: () => void;
}): ReactElement {
  const read = useDocument(reference);
  const transaction = read?.ok ? read.value : undefined;
  const answeredTcn = useOpenCase(
    ({ saved }) => eventsOf(saved!, 'reply').find(({ replyId }) => replyId === reference.replyId)?.tcn,
  );
  return (
    <PrintDialog
      sheet={transaction && <TransactionSheet transaction={transaction} />}
      printing={{
        caseId: reference.caseId,
        tcn: reference.tcn ?? answeredTcn,
        sheet: reference.replyId ? 'reply' : 'packet',
      }}
      problem={read?.ok === false ? read.error : undefined}
      onClose={onClose}
    />
  );
}
