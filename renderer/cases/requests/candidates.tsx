import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Case } from '../../../core/cases/case.ts';
import { isAnswer } from '../../../core/cases/dialogue/dialogue.ts';
import type { ReplyOutcome } from '../../../core/profiles/reply-outcome.ts';
import { Notice } from '../../shared/ui/notice.tsx';
import { Table } from '../../shared/ui/table.tsx';
import { useOutcomes } from './outcomes.ts';

type Hit = Extract<ReplyOutcome, { kind: 'hit' }>;

const COLUMNS = ['rank', 'reference', 'score'];

/** A search's ranked candidates, gathered from the separate replies that they come in. */
export function Candidates({ record }: { record: Case }): ReactNode {
  const { t } = useTranslation();
  const outcomes = useOutcomes(record, isAnswer);
  if (outcomes.length === 0) return null;
  const hits = outcomes.filter((each) => each?.kind === 'hit').sort((a, b) => a.candidate - b.candidate);
  const announced = Math.max(0, ...hits.map(({ candidates }) => candidates));
  const awaited = announced - new Set(hits.map(({ candidate }) => candidate)).size;
  return (
    <>
      {outcomes.every((each) => each?.kind === 'no-hit') && (
        <Notice tone="info">{t('compose.candidates.none')}</Notice>
      )}
      {outcomes.includes(undefined) && <Notice tone="warning">{t('compose.candidates.unreadable')}</Notice>}
      {hits.length > 0 && <HitTable hits={hits} />}
      {awaited > 0 && <Notice tone="info">{t('compose.candidates.awaited', { count: awaited })}</Notice>}
    </>
  );
}

function HitTable({ hits }: { hits: readonly Hit[] }): ReactElement {
  const { t } = useTranslation();
  return (
    <Table
      aria-label={t('compose.candidates.title')}
      columns={COLUMNS.map((name) => `compose.candidates.${name}`)}
    >
      {hits.map(({ candidate, candidates, reference, score, verified }, index) => (
        <tr key={index}>
          <th scope="row">{t('compose.candidates.of', { candidate, candidates })}</th>
          <td translate="no">{reference}</td>
          <td>{verified ? t('compose.candidates.verified') : score || t('compose.candidates.unscored')}</td>
        </tr>
      ))}
    </Table>
  );
}
