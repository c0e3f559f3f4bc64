import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CodeEntry } from '../../../core/rules/profile.ts';
import type { Difference } from '../../../core/rules/tables/differences.ts';
import { Table } from '../../shared/ui/table.tsx';

const HEADINGS = ['table', 'code', 'change', 'before', 'after'];

function Wording({ entry }: { entry?: CodeEntry }): ReactElement {
  return (
    <td>
      <div lang="en">{entry?.en}</div>
      <div lang="fr">{entry?.fr}</div>
    </td>
  );
}

export function kindOf({ before, after }: Difference): 'added' | 'reworded' | 'withdrawn' {
  if (!before) return 'added';
  return after ? 'reworded' : 'withdrawn';
}

export function DifferenceList({ differences }: { differences: readonly Difference[] }): ReactElement {
  const { t } = useTranslation();
  if (differences.length === 0) return <p>{t('tables.no-differences')}</p>;
  return (
    <Table frameClass="" columns={HEADINGS.map((name) => `tables.headings.${name}`)}>
      {differences.map((difference) => (
        <tr key={`${difference.table} ${difference.code}`}>
          <td>
            {t(`tables.names.${difference.table.replace('.', '-')}`)}{' '}
            <span className="tag">{difference.table}</span>
          </td>
          <td>{difference.code}</td>
          <td>{t(`tables.changes.${kindOf(difference)}`)}</td>
          <Wording entry={difference.before} />
          <Wording entry={difference.after} />
        </tr>
      ))}
    </Table>
  );
}
