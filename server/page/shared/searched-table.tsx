import { useState, type ReactElement, type ReactNode } from 'react';
import { useFilter } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { ListTable } from '../../../renderer/shared/ui/table.tsx';
import { TextInput } from '../../../renderer/shared/ui/text-input.tsx';

const PAGE_SIZE = 25;

interface Props<T> {
  /** Locale keys. */
  columns: readonly string[];
  items: readonly T[];
  /** The search box's label, which says what `textOf` gives. */
  label: string;
  textOf: (item: T) => string;
  row: (item: T) => ReactElement;
  /** Said in place of the table if there is nothing to search. */
  empty: string;
  /** Filters, which stand beside the search box. */
  children?: ReactNode;
}

/** A long list, a page at a time. Each word typed narrows it, whatever the accents. */
export function SearchedTable<T>({
  columns,
  items,
  label,
  textOf,
  row,
  empty,
  children,
}: Props<T>): ReactElement {
  const { t } = useTranslation();
  const { contains } = useFilter({ sensitivity: 'base' });
  const [search, setSearch] = useState('');
  const [wanted, setWanted] = useState(0);
  const words = search.split(/\s+/).filter(Boolean);
  const found = items.filter((item) => words.every((word) => contains(textOf(item), word)));
  const lastPage = Math.max(0, Math.ceil(found.length / PAGE_SIZE) - 1);
  const page = Math.min(wanted, lastPage);
  const shown = found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
  const range = { first: page * PAGE_SIZE + 1, last: page * PAGE_SIZE + shown.length, total: found.length };
  const nothing = items.length > 0 ? t('app.no-match') : empty;

  const turn = (key: string, to: number): ReactElement => (
    <button className="button" disabled={to < 0 || to > lastPage} onClick={() => setWanted(to)}>
      {t(`settings-console.list.${key}`)}
    </button>
  );

  return (
    <>
      <div className="card list-filters" onChange={() => setWanted(0)}>
        <TextInput id="search" label={label} value={search} onChange={setSearch} />
        {children}
      </div>
      <div className="page-heading">
        <output className="lead">
          {shown.length > 0 ? t('settings-console.list.range', range) : nothing}
        </output>
        {lastPage > 0 && (
          <div className="actions">
            {turn('previous', page - 1)}
            {turn('next', page + 1)}
          </div>
        )}
      </div>
      {shown.length > 0 && <ListTable columns={columns}>{shown.map(row)}</ListTable>}
    </>
  );
}
