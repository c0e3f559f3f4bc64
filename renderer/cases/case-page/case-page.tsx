import { Pencil, Trash2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isRequestType, traitsOf } from '../../../core/case-types.ts';
import { canReview, concernOf } from '../../../core/cases/attention.ts';
import type { Case } from '../../../core/cases/case.ts';
import { fileNumberOf, isPurged } from '../../../core/cases/dialogue/replies.ts';
import { isMatch, searchResultOf } from '../../../core/cases/dialogue/search-result.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import { stateOf } from '../../../core/worklist/summary.ts';
import { useWording } from '../../shared/language.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { hrefOf } from '../../shared/route.ts';
import { useMaySend } from '../../shared/station/store.ts';
import { editionsInForce } from '../../shared/tables.ts';
import { Facts } from '../../shared/ui/facts.tsx';
import { Badge } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { NewRequestButton } from '../new-case/new-request-button.tsx';
import { startFileChange } from '../new-case/start-file-change.ts';
import { useIsByHand } from '../outbox/store.ts';
import { ReceiptButton } from '../printing/print-button.tsx';
import { Candidates } from '../requests/candidates.tsx';
import { HeadedResult, ResultDetails, resultHeading } from '../results/result-details.tsx';
import { caseFacts } from '../summary/case-facts.ts';
import { wordingFor } from '../summary/recipient.ts';
import { situationOf } from '../summary/situation.ts';
import { StatusBadge } from '../summary/status-badge.tsx';
import { History } from './history.tsx';
import { NextStep } from './next-step.tsx';

/** The open case, once it has a packet. */
export function CasePage(): ReactElement {
  const { t, language } = useWording();
  const record = useOpenCase((open) => open.saved!);
  const isByHand = useIsByHand(record.draft);
  const situation = situationOf(record, isByHand);
  const { draft } = record;
  const fromCaseId = draft.request?.fromCaseId ?? draft.about?.caseId;
  const result = searchResultOf(record, editionsInForce());
  const state = stateOf(record, editionsInForce());
  const leading = result && (isMatch(result.outcome) || situation === 'answered') ? result : undefined;
  const heading = leading
    ? resultHeading(leading, t, language)
    : { title: t(`case.situations.${situation}.title`, wordingFor(draft)) };
  return (
    <Page
      {...heading}
      aside={leading ? <ReviewBadge record={record} /> : <StatusBadge state={state} type={draft.type} />}
    >
      {leading && <ResultDetails record={record} result={leading} />}
      <NextStep record={record} situation={situation} result={leading} />
      {result && !leading && <HeadedResult record={record} result={result} Heading="h2" />}
      <section className="card stack">
        <Facts facts={caseFacts(record, t, language)} />
        {traitsOf(draft.type).enrols && situation !== 'outdated' && <FileActions record={record} />}
        {fromCaseId && (
          <p>
            <a href={hrefOf({ page: 'case', caseId: fromCaseId, step: 'review' })}>{t('case.enrolment')}</a>
          </p>
        )}
      </section>
      {isRequestType(draft.type) && PARTNER_PROFILES[draft.type].listsCandidates && (
        <Candidates record={record} />
      )}
      <History record={record} />
    </Page>
  );
}

function ReviewBadge({ record }: { record: Case }): ReactNode {
  const { t } = useTranslation();
  if (canReview(record, editionsInForce()))
    return <Badge tone="warning">{t('cases.filters.attention')}</Badge>;
  return concernOf(record, editionsInForce()) && <Badge tone="info">{t('result.reviewed')}</Badge>;
}

function FileActions({ record }: { record: Case }): ReactElement {
  const { t } = useTranslation();
  const mayAmend = useMaySend('IMA');
  const mayPurge = useMaySend('IMP');
  const isOnFile = fileNumberOf(record) !== undefined && !isPurged(record);
  return (
    <div className="actions">
      <ReceiptButton record={record} />
      {isOnFile && mayAmend && (
        <button className="button" onClick={() => startFileChange('IMA', record)}>
          <Pencil /> {t('case.actions.amend')}
        </button>
      )}
      {isOnFile && mayPurge && (
        <button className="button" onClick={() => startFileChange('IMP', record)}>
          <Trash2 /> {t('case.actions.purge')}
        </button>
      )}
      {!isPurged(record) && <NewRequestButton enrolment={record} />}
    </div>
  );
}
