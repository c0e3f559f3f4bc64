import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { AuditEntry } from '../../../core/audit/entries.ts';
import { Badge } from '../../shared/ui/notice.tsx';
import { Table } from '../../shared/ui/table.tsx';
import { actionOf, COLUMNS, detailsOf, localTime } from './wording.ts';

export function EntryTable({ entries }: { entries: readonly AuditEntry[] }): ReactElement {
  const { t, i18n } = useTranslation();
  return (
    <Table
      className="audit-entries"
      aria-label={t('audit.title')}
      columns={COLUMNS.map((name) => `audit.columns.${name}`)}
    >
      {entries.map((entry, index) => (
        <tr key={index}>
          <td title={entry.hash}>{entry.sequence}</td>
          <td>{localTime(entry.at)}</td>
          <td>{entry.operator?.name ?? t('audit.nobody')}</td>
          <td>
            {entry.refusal ? <Badge tone="warning">{actionOf(entry, i18n)}</Badge> : actionOf(entry, i18n)}
          </td>
          <td>
            {detailsOf(entry, i18n).map((fact) => (
              <div key={fact}>{fact}</div>
            ))}
          </td>
        </tr>
      ))}
    </Table>
  );
}
