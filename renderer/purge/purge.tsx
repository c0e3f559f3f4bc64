import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { purgesOneSubmission, purgeWholeFile } from '../../core/cases/amendment.ts';
import { setField } from '../../core/cases/edits.ts';
import { textAt } from '../../core/nist/transaction.ts';
import { FIELDS } from '../../core/profiles/rcmp/type-2-fields.ts';
import { nameIn } from '../../core/worklist/summary.ts';
import { Reference } from '../amendment/reference.tsx';
import { RequestForm } from '../amendment/request-form.tsx';
import { edit, useOpenCase } from '../open-case/store.ts';
import { useReview } from '../open-case/use-review.ts';
import { Radios } from '../ui/choices.tsx';
import { Notice } from '../ui/notice.tsx';

const SCOPES = ['submission', 'file'] as const;

export function Purge(): ReactElement {
  const { t } = useTranslation();
  const draft = useOpenCase((open) => open.draft);
  const { transaction, findings } = useReview();
  // The DCN waits here while the whole file is chosen.
  const [lastDcn, setLastDcn] = useState(draft.about?.fields.DCR ?? [['']]);
  const scope = purgesOneSubmission(draft) ? 'submission' : 'file';
  const name = nameIn(draft.about?.fields ?? {});
  const subject = name && <p className="subject">{t('purge.applicant', { name })}</p>;
  // The question quotes the packet itself.
  const numbers = { file: textAt(transaction, FIELDS.IID.tag), dcn: textAt(transaction, FIELDS.DCR.tag) };

  function changeScope(chosen: (typeof SCOPES)[number]): void {
    setLastDcn(draft.fields.DCR ?? lastDcn);
    edit(chosen === 'file' ? purgeWholeFile : setField('DCR', lastDcn));
  }

  return (
    <RequestForm
      title={t('purge.title')}
      action={t('purge.send')}
      findings={findings}
      question={{
        title: t(`purge.${scope}.question`),
        action: t(`purge.${scope}.confirm`),
        text: (
          <>
            {subject}
            <p>{t(`purge.${scope}.effect`, numbers)}</p>
            <Notice tone="warning">{t('purge.final')}</Notice>
          </>
        ),
      }}
      aside={
        <>
          {subject}
          <Notice tone="warning">{t('purge.final')}</Notice>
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
    </RequestForm>
  );
}
