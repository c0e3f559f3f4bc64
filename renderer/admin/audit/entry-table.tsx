import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { AuditEntry } from '../../../core/audit/entries.ts';
import { Badge } from '../../shared/ui/notice.tsx';
import { TableHead } from '../../shared/ui/table-head.tsx';
import { actionOf, COLUMNS, detailsOf, localTime } from './wording.ts';

export function EntryTable({ entries }: { entries: readonly AuditEntry[] }): ReactElement {
  const { t, i18n } = useTranslation();
  return (
    <div className="card table-card">
      <table className="audit-entries" aria-label={t('audit.title')}>
        <TableHead columns={COLUMNS.map((name) => `audit.columns.${name}`)} />
        <tbody>
          {entries.map((entry, index) => (
            <tr key={index}>
              <td title={entry.hash}>{entry.sequence}</td>
              <td>{localTime(entry.at)}</td>
              <td>{entry.operator?.name ?? t('audit.nobody')}</td>
              <td>
                {entry.refusal ? (
                  <Badge tone="warning">{actionOf(entry, i18n)}</Badge>
                ) : (
                  actionOf(entry, i18n)
                )}
              </td>
              <td>
                {detailsOf(entry, i18n).map((fact) => (
                  <div key={fact}>{fact}</div>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
