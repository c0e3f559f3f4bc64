import type { ReactElement } from 'react';
import type { Case } from '../../../core/cases/case.ts';
import { isRequest } from '../../../core/cases/request.ts';
import { ScoredFlats } from '../../prints/picture/scored-flats.tsx';
import { SentImages } from '../requests/sent-images.tsx';
import { Exchanges } from './exchanges.tsx';
import { Timeline } from './timeline.tsx';

/** The open case's packets, replies, timeline and prints. */
export function History({ record }: { record: Case }): ReactElement {
  const { draft } = record;
  return (
    <>
      <div className="case-history">
        <div className="stack">
          <Exchanges record={record} />
        </div>
        <Timeline record={record} />
      </div>
      {isRequest(draft) ? <SentImages draft={draft} /> : <ScoredFlats />}
    </>
  );
}
