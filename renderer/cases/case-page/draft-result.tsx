import type { ReactNode } from 'react';
import { canReview } from '../../../core/cases/attention.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { searchResultOf } from '../../../core/cases/dialogue/search-result.ts';
import { mayHandle } from '../../../core/station/roles.ts';
import { useWording } from '../../shared/language.ts';
import { useOpenCase, type OpenCase } from '../../shared/open-case/store.ts';
import { useSession } from '../../shared/station/store.ts';
import { useTables } from '../../shared/tables.ts';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';
import { ResultDetails, resultHeading } from '../results/result-details.tsx';
import { ActionButton } from './action-button.tsx';
import { markReviewed } from './actions.ts';

/** A result can come while its case is being corrected. It then takes the form's place until it is reviewed. */
export function DraftResult({ caseId, children }: { caseId: string; children: ReactNode }): ReactNode {
  const { t, language } = useWording();
  const { send, refusal } = useRequest();
  const session = useSession();
  const record = useOpenCase((open?: OpenCase) => (open?.caseId === caseId ? open.saved : undefined));
  const { editions } = useTables();
  const result =
    record && statusOf(record) === 'draft' && canReview(record, editions) && searchResultOf(record, editions);
  if (!result) return children;
  return (
    <Page {...resultHeading(result, t, language)}>
      <ResultDetails record={record} result={result} />
      <Notice tone="warning">{t('result.during-correction')}</Notice>
      <ProblemNotice problem={refusal} />
      <div className="actions">
        {mayHandle(session, record.draft.type) && (
          <ActionButton name="reviewed" primary onPress={() => void send(markReviewed)} />
        )}
      </div>
    </Page>
  );
}
