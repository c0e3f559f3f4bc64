import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TablesPreview } from '../../../core/contract/tables.ts';
import type { CodeEntry } from '../../../core/rules/profile.ts';
import type { Difference } from '../../../core/rules/tables/differences.ts';
import { CancelButton } from '../ui/cancel-button.tsx';
import { Notice } from '../ui/notice.tsx';
import { Table } from '../ui/table.tsx';

interface Props {
  update: TablesPreview;
  caution: string;
  onInstall: () => void;
  onCancel: () => void;
}

/** The buttons come before the list, which can run to hundreds of codes. */
export function UpdatePreview({
  update: { version, differences },
  caution,
  onInstall,
  onCancel,
}: Props): ReactElement {
  const { t } = useTranslation();
  const counts = { added: 0, reworded: 0, withdrawn: 0 };
  for (const difference of differences) counts[kindOf(difference)]++;
  return (
    <section className="card stack">
      <h2>{t('tables.preview', { version })}</h2>
      <Notice tone={counts.withdrawn > 0 ? 'warning' : 'info'}>
        {t('tables.counts', counts)} {counts.withdrawn > 0 && t('tables.replaced-whole')}
      </Notice>
      <p>{caution}</p>
      <div className="actions">
        <button type="button" className="button primary" onClick={onInstall}>
          {t('tables.install', { version })}
        </button>
        <CancelButton onClick={onCancel} />
      </div>
      <DifferenceList differences={differences} />
    </section>
  );
}

const HEADINGS = ['table', 'code', 'change', 'before', 'after'];

function Wording({ entry }: { entry?: CodeEntry }): ReactElement {
  return (
    <td>
      <div lang="en">{entry?.en}</div>
      <div lang="fr">{entry?.fr}</div>
    </td>
  );
}

function kindOf({ before, after }: Difference): 'added' | 'reworded' | 'withdrawn' {
  if (!before) return 'added';
  return after ? 'reworded' : 'withdrawn';
}

function DifferenceList({ differences }: { differences: readonly Difference[] }): ReactElement {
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
