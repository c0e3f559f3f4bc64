import { useEffect, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { amendableRules, withDetailsOnFile } from '../../../core/cases/editing/amendment.ts';
import { edit } from '../../shared/open-case/editing.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { useSession } from '../../shared/station/store.ts';
import { Notice } from '../../shared/ui/notice.tsx';
import { DraftField } from '../draft/draft-field.tsx';
import { useReview } from '../draft/use-review.ts';
import { ChangeForm } from '../file-change/change-form.tsx';
import { FileHolders } from '../file-change/file-holders.tsx';
import { Reference } from '../file-change/reference.tsx';
import { useKnownFile } from '../file-change/use-known-file.ts';
import { Changes } from './changes.tsx';

export function Amendment(): ReactElement {
  const { t } = useTranslation();
  const { offerFutureUse } = useSession().settings;
  const draft = useOpenCase((open) => open.draft);
  const review = useReview();
  const { findings } = review;
  const file = useKnownFile();
  // Until the server has answered, the station may know less than the draft does.
  const enrolments = file.agency?.ok && file.known?.ok ? file.known.value.enrolments : [];
  const onFile = draft.about && enrolments.find(({ caseId }) => caseId === draft.about?.caseId)?.fields;
  const isOutdated = onFile !== undefined && withDetailsOnFile(onFile)(draft) !== draft;
  useEffect(() => {
    if (isOutdated) edit(withDetailsOnFile(onFile));
  }, [isOutdated, onFile]);
  const isBiographic = amendableRules(draft).some(({ mnemonic }) => mnemonic === 'NAME');
  // What the enrolment held is sent again, so it must be in sight.
  const details = amendableRules(draft).filter(
    ({ futureUse, mnemonic }) => !futureUse || offerFutureUse || mnemonic in draft.fields,
  );

  return (
    <ChangeForm
      title={t('amendment.title')}
      action={t('amendment.send')}
      review={review}
      onRefused={file.askAgain}
      aside={
        <>
          {isBiographic && <Notice tone="info">{t('amendment.all-sent')}</Notice>}
          {file.known?.ok && file.known.value.isInDoubt && (
            <Notice tone="warning">
              {t(isBiographic ? 'amendment.in-doubt' : 'amendment.in-doubt-retention')}
            </Notice>
          )}
          {file.known?.ok && <Changes known={file.known.value} />}
          <FileHolders file={file} />
        </>
      }
    >
      <DraftField mnemonic="AMR" findings={findings} />
      <div className="items">
        <Reference mnemonic="IID" findings={findings} />
        {isBiographic && <Reference mnemonic="DCR" findings={findings} />}
      </div>
      {details.map(({ mnemonic }) => (
        <DraftField key={mnemonic} mnemonic={mnemonic} findings={findings} />
      ))}
    </ChangeForm>
  );
}
