import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { purgesOneSubmission, purgeWholeFile } from '../../core/cases/amendment.ts';
import { setField } from '../../core/cases/edits.ts';
import { textAt } from '../../core/nist/transaction.ts';
import { FIELDS } from '../../core/profiles/rcmp/type-2-fields.ts';
import { needsSupervisor } from '../../core/station/roles.ts';
import { nameIn } from '../../core/worklist/summary.ts';
import { ChangeForm } from '../file-change/change-form.tsx';
import { Reference } from '../file-change/reference.tsx';
import { edit } from '../open-case/editing.ts';
import { useOpenCase } from '../open-case/store.ts';
import { useReview } from '../open-case/use-review.ts';
import { useSession } from '../station/store.ts';
import { Radios } from '../ui/choices.tsx';
import { Notice } from '../ui/notice.tsx';
import { Approval } from './approval.tsx';

const SCOPES = ['submission', 'file'] as const;

export function Purge(): ReactElement {
  const { t } = useTranslation();
  const draft = useOpenCase((open) => open.draft);
  const isAwaitingApproval = useOpenCase((open) => open.isAwaitingApproval);
  const isSupervised = needsSupervisor(useSession(), 'IMP');
  const { transaction, findings } = useReview();
  // The DCN waits here while the whole file is chosen.
  const [lastDcn, setLastDcn] = useState(draft.about?.fields.DCR ?? [['']]);
  const scope = purgesOneSubmission(draft) ? 'submission' : 'file';
  const name = nameIn(draft.about?.fields ?? {});
  const subject = name && <p className="subject">{t('purge.applicant', { name })}</p>;
  // The question quotes the packet itself.
  const numbers = { file: textAt(transaction, FIELDS.IID.tag), dcn: textAt(transaction, FIELDS.DCR.tag) };
  const effect = (
    <>
      {subject}
      <p>{t(`purge.${scope}.effect`, numbers)}</p>
      <Notice tone="warning">{t('purge.final')}</Notice>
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
        findings={findings}
        question={{
          title: t(`purge.${scope}.question`),
          action: t(`purge.${scope}.confirm`),
          text: effect,
        }}
        aside={
          <>
            {subject}
            <Notice tone="warning">{t('purge.final')}</Notice>
            {isSupervised && <Notice tone="info">{t('accounts.approval.ahead')}</Notice>}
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
      {isAwaitingApproval && <Approval>{effect}</Approval>}
    </>
  );
}
