import type { TFunction } from 'i18next';
import { traitsOf } from '../../../core/case-types.ts';
import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { currentFields, fileNumberOf, retentionEndOf } from '../../../core/cases/dialogue/replies.ts';
import { fullName, identityIn } from '../../../core/cases/identity.ts';
import type { Language } from '../../../core/language.ts';
import type { CaseSummary } from '../../../core/worklist/summary.ts';
import { spelledDate } from '../../shared/format.ts';
import type { Fact } from '../../shared/ui/facts.tsx';
import { profileOf, typeName } from './recipient.ts';

/** The facts that identify a case, on screen and on a receipt. */
export function caseFacts(record: Case, t: TFunction, language: Language): Fact[] {
  const fields = { ...record.draft.about?.fields, ...currentFields(record) };
  const packet = latestPacket(record);
  const { type, request } = record.draft;
  if (request)
    return [
      [t('compose.partner'), request.partnerName],
      [t('compose.type'), typeName(t, profileOf(record.draft), request.type)],
      [t('review.tcn'), packet?.tcn],
    ];
  const spelled = (date?: string): string | undefined => date && (spelledDate(date, language) ?? date);
  return [
    [t('cases.columns.type'), traitsOf(type).enrols ? undefined : t(`cases.types.${type}`)],
    [t('review.applicant'), fullName(identityIn(fields))],
    [t('rcmp.fields.DOB'), spelled(fields.DOB?.[0]?.[0])],
    [t('rcmp.fields.IID'), fileNumberOf(record)],
    [t('rcmp.fields.RDA'), spelled(retentionEndOf(record))],
    [t('review.tcn'), packet?.tcn],
    [t('review.dcn'), packet?.dcn],
  ];
}

/** A verification or a purge may never have a name. */
export function caseName(t: TFunction, { name, fileNumber }: CaseSummary): string {
  return name || (fileNumber ? t('cases.file', { fileNumber }) : t('cases.unnamed'));
}
