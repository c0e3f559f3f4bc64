import { CircleOff, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { mayHandle } from '../../../core/station/roles.ts';
import type { Selection } from '../../../core/worklist/select.ts';
import type { CaseSummary } from '../../../core/worklist/summary.ts';
import { spelledDate, spelledInstant } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { hrefOf } from '../../shared/route.ts';
import { useSession } from '../../shared/station/store.ts';
import { IconButton } from '../../shared/ui/icon-button.tsx';
import { Badge } from '../../shared/ui/notice.tsx';
import { Table } from '../../shared/ui/table.tsx';
import { caseName } from '../summary/case-facts.ts';
import { StatusBadge } from '../summary/status-badge.tsx';
import { endingOf } from './end-draft.tsx';

const COLUMNS = ['applicant', 'birth', 'type', 'status', 'file-number', 'tcn', 'changed'] as const;

interface Props {
  onEnd: (summary: CaseSummary) => void;
}

export function CaseTable({
  cases,
  overdue,
  onEnd,
}: Props & Pick<Selection, 'cases' | 'overdue'>): ReactElement {
  return (
    <Table frameClass="card worklist" columns={COLUMNS.map((name) => `cases.columns.${name}`)} withActions>
      {cases.map((summary) => (
        <Row key={summary.id} summary={summary} isOverdue={overdue.has(summary)} onEnd={onEnd} />
      ))}
    </Table>
  );
}

function Row({
  summary,
  isOverdue,
  onEnd,
}: Props & { summary: CaseSummary; isOverdue: boolean }): ReactElement {
  const { t, language } = useWording();
  const { id, type, fileNumber, attention, request } = summary;
  const isOwnWork = mayHandle(useSession(), type);
  const name = caseName(t, summary);
  const ending = endingOf(summary);
  const pressing = attention ? 'attention' : isOverdue ? 'overdue' : undefined;
  return (
    <tr data-pressing={attention === 'other-identity' ? attention : pressing}>
      <th scope="row">
        <a href={hrefOf({ page: 'case', caseId: id, step: 'applicant' })}>{name}</a>
      </th>
      <td>{spelledDate(summary.birth, language)}</td>
      <td>
        {t(`cases.types.${type}`)}
        {request && (
          <p className="lead">
            {request.partnerName} · {request.type}
          </p>
        )}
      </td>
      <td>
        <div className="badges wrapping">
          <StatusBadge state={summary} type={type} />
          {isOverdue && <Badge tone="warning">{t('cases.filters.overdue')}</Badge>}
          {attention && <span className="visually-hidden">{t('cases.filters.attention')}</span>}
        </div>
      </td>
      <td>{fileNumber}</td>
      <td>{summary.tcn}</td>
      <td>{spelledInstant(summary.updatedAt, language)}</td>
      <td>
        {summary.status === 'draft' && isOwnWork && (
          <IconButton
            label={t(`cases.${ending}`, { name })}
            title={t(`cases.${ending}-confirm`)}
            onClick={() => onEnd(summary)}
          >
            {ending === 'discard' ? <Trash2 /> : <CircleOff />}
          </IconButton>
        )}
      </td>
    </tr>
  );
}
