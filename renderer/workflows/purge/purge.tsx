import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { enrolmentWithDcn } from '../../../core/cases/dialogue/known-file.ts';
import { purgesOneSubmission, purgeWholeFile } from '../../../core/cases/editing/amendment.ts';
import { setField } from '../../../core/cases/editing/edits.ts';
import { textAt } from '../../../core/nist/transaction.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { needsSupervisor } from '../../../core/station/roles.ts';
import { edit } from '../../shared/open-case/editing.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { useSession } from '../../shared/station/store.ts';
import { Radios } from '../../shared/ui/choices.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { useReview } from '../draft/use-review.ts';
import { ChangeForm } from '../file-change/change-form.tsx';
import { FileHolders } from '../file-change/file-holders.tsx';
import { Reference } from '../file-change/reference.tsx';
import { useKnownFile } from '../file-change/use-known-file.ts';
import { Approval } from './approval.tsx';
import { Question } from './question.tsx';

const SCOPES = ['submission', 'file'] as const;

export function Purge(): ReactElement {
  const { t } = useTranslation();
  const session = useSession();
  const draft = useOpenCase((open) => open.draft);
  const isAwaitingApproval = useOpenCase((open) => open.isAwaitingApproval);
  const review = useReview();
  const { transaction, findings } = review;
  const file = useKnownFile();
  // Remembers the DCN while the whole file is chosen, in case the officer switches back.
  const [lastDcn, setLastDcn] = useState(draft.about?.fields.DCR ?? [['']]);
  const [retyped, setRetyped] = useState<string>();

  const scope = purgesOneSubmission(draft) ? 'submission' : 'file';
  // The question quotes the packet itself.
  const numbers = { file: textAt(transaction, FIELDS.IID.tag), dcn: textAt(transaction, FIELDS.DCR.tag) };
  const known = file.known?.ok ? file.known.value : undefined;
  const isUnchecked = file.agency?.ok === false;
  const isInDoubt = scope === 'file' && (known?.isInDoubt === true || isUnchecked);
  const isDcnWhole = numbers.dcn?.length === FIELDS.DCR.items[0]!.max;
  const isDcnUnknown =
    isDcnWhole &&
    file.agency &&
    known &&
    known.enrolments.length > 0 &&
    !enrolmentWithDcn(known, numbers.dcn!);
  const affected = (
    <>
      {isInDoubt && (
        <Notice tone="error">{t(known?.isInDoubt ? 'purge.in-doubt' : 'purge.unchecked')}</Notice>
      )}
      <FileHolders file={file} purging={scope === 'file' ? scope : numbers} />
      {isDcnUnknown && <Notice tone="warning">{t('purge.dcn-unknown')}</Notice>}
      <Notice tone="warning">{t('purge.final')}</Notice>
    </>
  );
  const effect = (
    <>
      <p>{t(`purge.${scope}.effect`, numbers)}</p>
      {affected}
    </>
  );

  function changeScope(chosen: (typeof SCOPES)[number]): void {
    setLastDcn(draft.fields.DCR ?? lastDcn);
    edit(chosen === 'file' ? purgeWholeFile : setField('DCR', lastDcn));
  }

  return (
    <>
      <ChangeForm
        title={t('purge.title')}
        action={t('purge.send')}
        review={review}
        onRefused={file.askAgain}
        question={({ onConfirm, onCancel }) => (
          <Question
            scope={scope}
            toRetype={isInDoubt ? file.fileNumber : undefined}
            onConfirm={(retypedFileNumber) => {
              setRetyped(retypedFileNumber);
              onConfirm({ retypedFileNumber });
            }}
            onCancel={onCancel}
          >
            {effect}
          </Question>
        )}
        aside={
          <>
            {affected}
            {session.mode !== 'training' && needsSupervisor(session, 'IMP', isInDoubt) && (
              <Notice tone="info">{t('accounts.approval.ahead')}</Notice>
            )}
          </>
        }
      >
        <Radios
          id="purge-scope"
          label={t('purge.scope')}
          stacked
          choices={SCOPES.map((value) => ({ value, label: t(`purge.${value}.choice`) }))}
          value={scope}
          onChange={changeScope}
        />
        <Reference mnemonic="IID" findings={findings} />
        {scope === 'submission' && <Reference mnemonic="DCR" findings={findings} />}
      </ChangeForm>
      {isAwaitingApproval && <Approval retypedFileNumber={retyped}>{effect}</Approval>}
    </>
  );
}
