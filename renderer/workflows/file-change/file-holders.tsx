import { useCallback, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { traitsOf } from '../../../core/case-types.ts';
import { spelledInstant } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { HolderList, type Purging } from '../../shared/look-up/holder-list.tsx';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { Loading } from '../../shared/ui/loading.tsx';
import { Notice, ProblemNotice, ProblemWords } from '../../shared/ui/notice.tsx';
import { useAsync } from '../../shared/ui/use-async.ts';
import { findCases } from '../../shared/worklist/store.ts';
import type { NamedFile } from './use-known-file.ts';

/** Everyone whom this station and its agency's server know to be on a file. */
export function FileHolders({ file, purging }: { file: NamedFile; purging?: Purging }): ReactNode {
  const { t } = useTranslation();
  const { fileNumber, known, agency, askAgain } = file;
  if (!fileNumber) return null;
  if (!known) return <Loading />;
  if (!known.ok) return <ProblemNotice problem={known.error} />;
  const { enrolments, unseen } = known.value;
  const isKnown = enrolments.length + unseen > 0;
  return (
    <>
      {isKnown && (
        <HolderList fileNumber={fileNumber} file={known.value} purging={purging}>
          {unseen > 0 && <p>{t('purge.holders.unseen', { count: unseen })}</p>}
          <OtherCases fileNumber={fileNumber} />
        </HolderList>
      )}
      {!agency && <Loading label={t('lookup.asking')} />}
      {agency?.ok === false && (
        <Notice tone="warning">
          <ProblemWords problem={agency.error} /> {!isKnown && t('lookup.none-here', { fileNumber })}{' '}
          <button type="button" className="link" onClick={askAgain}>
            {t('app.retry')}
          </button>
        </Notice>
      )}
      {agency?.ok && !isKnown && (
        <Notice tone="warning">
          {agency.value
            ? t('lookup.none', { number: fileNumber })
            : t('purge.holders.unknown', { fileNumber })}
        </Notice>
      )}
    </>
  );
}

/** Verifications, amendments and purges name the file, but put nobody on it. */
function OtherCases({ fileNumber }: { fileNumber: string }): ReactNode {
  const { t, language } = useWording();
  const openId = useOpenCase((open) => open.caseId);
  const found = useAsync(useCallback(() => findCases(fileNumber), [fileNumber]));
  const others = (found ?? []).filter(
    (each) => !traitsOf(each.type).enrols && each.id !== openId && each.fileNumber === fileNumber,
  );
  const list = others.map(
    ({ type, updatedAt }) => `${t(`cases.types.${type}`)} (${spelledInstant(updatedAt, language)})`,
  );
  return list.length > 0 && <p className="lead">{t('purge.holders.others', { list: list.join(', ') })}</p>;
}
