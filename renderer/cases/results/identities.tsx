import type { TFunction } from 'i18next';
import { EqualApproximately, EqualNot } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { SearchResult } from '../../../core/cases/dialogue/search-result.ts';
import {
  agreementOn,
  IDENTITY_PARTS,
  type Identity,
  type IdentityPart,
} from '../../../core/cases/identity.ts';
import type { Language } from '../../../core/language.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { spelledBirth } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { codeWording } from '../../shared/tables.ts';
import { fileName, originsOf } from './wording.ts';

/** The applicant beside each identity on file, with every difference marked. */
export function Identities({
  result: { applicant, isAsSent, matches },
}: {
  result: SearchResult;
}): ReactElement {
  const { t, language } = useWording();
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- With many matches it scrolls, by keyboard too
    <section className="card identities" aria-label={t('result.identities')} tabIndex={0}>
      <h2>{t('result.identities')}</h2>
      <table>
        <thead>
          <tr>
            <th scope="col">
              <span className="visually-hidden">{t('result.part')}</span>
            </th>
            <th scope="col">
              {t('review.applicant')} <small>{t(isAsSent ? 'result.as-sent' : 'result.in-case')}</small>
            </th>
            {matches.map((line, index) => (
              <th key={index} scope="col">
                {fileName(line, t, language)}{' '}
                <small>
                  {[line.fileNumber, ...originsOf(line).map((key) => t(key))].filter(Boolean).join(' · ')}
                </small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {IDENTITY_PARTS.map((part) => (
            <tr key={part}>
              <th scope="row">{t(`result.parts.${part}`)}</th>
              <td>
                <Value part={part} identity={applicant} />
              </td>
              {matches.map(({ identity }, index) => (
                <OnFile key={index} part={part} identity={identity} applicant={applicant} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

interface PartProps {
  part: IdentityPart;
  identity: Identity;
}

function OnFile({ part, identity, applicant }: PartProps & { applicant: Identity }): ReactElement {
  const { t } = useTranslation();
  const agreement = agreementOn(part, applicant, identity);
  const isMarked = agreement === 'different' || (agreement === 'compatible' && identity[part] !== '');
  return (
    <td data-agreement={agreement}>
      <Value part={part} identity={identity} />{' '}
      {isMarked && (
        <span className="difference">
          {agreement === 'different' ? <EqualNot /> : <EqualApproximately />} {t(`result.${agreement}`)}
        </span>
      )}
    </td>
  );
}

function Value({ part, identity }: PartProps): ReactElement {
  const { t, language } = useWording();
  const text = spelledPart(part, identity, t, language);
  return text ? <span>{text}</span> : <span className="lead">{t('result.not-given')}</span>;
}

export function spelledPart(
  part: IdentityPart,
  identity: Identity,
  t: TFunction,
  language: Language,
): string {
  const value = identity[part];
  if (part === 'birth') return spelledBirth(value, t, language);
  return part === 'sex' ? codeWording(FIELDS.SEX.items[0]!.table, value, language) : value;
}
