import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { latestPacket, type Case } from '../../core/cases/case.ts';
import { statusOf } from '../../core/cases/dialogue.ts';
import { FIELDS } from '../../core/profiles/rcmp/type-2-fields.ts';
import { normaliseItem } from '../../core/rules/normalise.ts';
import { spelledDate, spelledInstant } from '../app/format.ts';
import { useLanguage } from '../app/language.ts';
import { hrefOf } from '../app/route.ts';
import { Badge } from '../ui/notice.tsx';
import { applicantName } from './applicant-name.ts';

const COLUMNS = ['applicant', 'birth', 'status', 'tcn', 'changed'] as const;

interface Props {
  onDiscard: (record: Case) => void;
}

export function CaseTable({ cases, onDiscard }: Props & { cases: readonly Case[] }): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="card table-card">
      <table>
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} scope="col">
                {t(`cases.columns.${column}`)}
              </th>
            ))}
            <th scope="col">
              <span className="visually-hidden">{t('cases.columns.actions')}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {cases.map((record) => (
            <Row key={record.id} record={record} onDiscard={onDiscard} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Row({ record, onDiscard }: Props & { record: Case }): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
  const status = statusOf(record);
  const name = applicantName(record.draft) || t('cases.unnamed');
  const birth = normaliseItem(FIELDS.DOB.items[0]!, record.draft.fields.DOB?.[0]?.[0] ?? '');
  return (
    <tr>
      <th scope="row">
        <a href={hrefOf({ page: 'case', caseId: record.id, step: 'applicant' })}>{name}</a>
      </th>
      <td>{spelledDate(birth, language)}</td>
      <td>
        <Badge tone={status === 'draft' ? 'info' : 'success'}>{t(`cases.statuses.${status}`)}</Badge>
      </td>
      <td>{latestPacket(record)?.tcn}</td>
      <td>{spelledInstant(record.updatedAt, language)}</td>
      <td>
        {status === 'draft' && (
          <button
            className="icon-button"
            aria-label={t('cases.discard', { name })}
            title={t('cases.discard-confirm')}
            onClick={() => onDiscard(record)}
          >
            <Trash2 />
          </button>
        )}
      </td>
    </tr>
  );
}
