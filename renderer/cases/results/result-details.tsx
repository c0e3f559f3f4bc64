import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import type { Case } from '../../../core/cases/case.ts';
import { currentReplies, isRejection, statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { currentFields } from '../../../core/cases/dialogue/replies.ts';
import { reportsMatch, type SearchResult } from '../../../core/cases/dialogue/search-result.ts';
import { fullName, IDENTITY_PARTS, identityIn } from '../../../core/cases/identity.ts';
import type { Language } from '../../../core/language.ts';
import { useWording } from '../../shared/language.ts';
import { Identities, spelledPart } from './identities.tsx';
import { markOf } from './marks.tsx';
import { Searches } from './searches.tsx';
import { meaningOf, verdictOf } from './wording.ts';

interface Props {
  record: Case;
  result: SearchResult;
}

/** The verdict as a `Page` takes it. */
export function resultHeading(
  result: SearchResult,
  t: TFunction,
  language: Language,
): { title: string; icon: ReactElement; className: string } {
  const { Icon, tone } = markOf(result);
  return { title: verdictOf(result, t, language), icon: <Icon />, className: `result toned ${tone}` };
}

/** A result that is not the title of its page, or that is on paper. */
export function HeadedResult({ record, result, Heading }: Props & { Heading: 'h1' | 'h2' }): ReactElement {
  const { t, language } = useWording();
  const { title, icon, className } = resultHeading(result, t, language);
  return (
    <div className={className}>
      <div className="page-heading">
        <Heading>
          {icon} {title}
        </Heading>
      </div>
      <ResultDetails record={record} result={result} />
    </div>
  );
}

/** What follows the verdict: whose it is, the RCMP's words, each search, and the identities. */
export function ResultDetails({ record, result }: Props): ReactElement {
  const { t, language } = useWording();
  const { applicant, lines, matches, replies } = result;
  // Another reply's “no identification” must not stand under a match.
  const quoted = {
    action: replies,
    narrative: replies.filter(({ summary }) => matches.length === 0 || reportsMatch(summary)),
  };
  return (
    <>
      <div className="card stack verdict-words">
        <p>
          <strong>{fullName(applicant)}</strong> · {meaningOf(result, t, language)}
        </p>
        {(['action', 'narrative'] as const).map((kind) =>
          [...new Set(quoted[kind].flatMap(({ summary }) => summary[kind] ?? []))].map((words) => (
            <p key={words} className={`rcmp-words wrapping ${kind}`}>
              <span>{t(`result.${kind}`)}</span> <span translate="no">{words}</span>
            </p>
          )),
        )}
        <Cautions record={record} result={result} />
      </div>
      <div className="findings wrapping">
        <Searches lines={lines} />
        {matches.length > 0 && <Identities result={result} />}
      </div>
    </>
  );
}

/** Warnings without which the result could be misread. */
function Cautions({ record, result: { applicant, matches, lines, replies } }: Props): ReactElement[] {
  const { t, language } = useWording();
  const amended = identityIn(currentFields(record));
  const details = [
    fullName(amended),
    ...(['birth', 'sex'] as const).map((part) => spelledPart(part, amended, t, language)),
  ];
  const applies = {
    nameless: matches.some(({ identity }) => !identity.surname),
    incomplete:
      matches.length > 0 &&
      lines.some(({ outcome }) => outcome === 'unsuitable' || outcome === 'not-understood'),
    attached: replies.some(({ attachedDespite }) => attachedDespite),
    several: replies.length > 1,
    'also-error': statusOf(record) === 'answered' && currentReplies(record).some(isRejection),
    'was-hidden': replies.some(({ summary }) =>
      record.events.slice(0, summary.hiddenForEvents ?? 0).some(({ kind }) => kind === 'reviewed'),
    ),
    amended: IDENTITY_PARTS.some((part) => amended[part] !== applicant[part]),
  };
  return Object.entries(applies)
    .filter(([, isSo]) => isSo)
    .map(([caution]) => (
      <p key={caution} className="caution">
        {t(`result.cautions.${caution}`, { details: details.join(' · ') })}
      </p>
    ));
}
