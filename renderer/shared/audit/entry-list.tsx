import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { ListedEntry } from '../../../core/audit/entries.ts';
import type { Result } from '../../../core/result.ts';
import { Loading } from '../ui/loading.tsx';
import { Badge, Notice, ProblemNotice } from '../ui/notice.tsx';
import { Table } from '../ui/table.tsx';
import { gather, type Extract, type ReadEntries } from './gather.ts';
import { actionOf, columnsOf, detailsOf, localTime, sourceOf } from './wording.ts';

const PAGE_ENTRIES = 50;

/** Give it a new `key` with each new filter, and it starts again from the newest entry. */
export function EntryList({ read }: { read: ReadEntries }): ReactElement {
  const { t } = useTranslation();
  /** Where each page after the first begins, up to the one on show. */
  const [starts, setStarts] = useState<number[]>([]);
  const [page, setPage] = useState<Result<Extract>>();
  const [isTurning, setTurning] = useState(false);
  const before = starts.at(-1);
  const top = useRef<HTMLParagraphElement>(null);

  useEffect(() => {
    let isWanted = true;
    void gather(read, { before, limit: PAGE_ENTRIES }, () => isWanted).then((extract) => {
      if (!isWanted) return;
      setPage(extract);
      setTurning(false);
    });
    return () => {
      isWanted = false;
    };
  }, [read, before]);

  /** The buttons are under the table, and the next page is read from its top. */
  function turnTo(pageStarts: number[]): void {
    setStarts(pageStarts);
    setTurning(true);
    top.current?.focus();
  }

  if (!page) return <Loading />;
  if (!page.ok) return <ProblemNotice problem={page.error} />;
  const { entries, next, head } = page.value;
  return (
    <>
      <p className="audit-head" ref={top} tabIndex={-1}>
        {head ? (
          <>
            {t('audit.head', { sequence: head.sequence })} <code>{head.hash}</code>
          </>
        ) : (
          t('audit.page', { page: starts.length + 1 })
        )}
      </p>
      {isTurning && <Loading />}
      {!isTurning && entries.length === 0 && <Notice tone="info">{t('audit.none')}</Notice>}
      {!isTurning && entries.length > 0 && <EntryTable entries={entries} />}
      {!isTurning && (before ?? next) !== undefined && (
        <div className="actions">
          <button
            className="button"
            disabled={before === undefined}
            onClick={() => turnTo(starts.slice(0, -1))}
          >
            {t('audit.newer')}
          </button>
          <button
            className="button"
            disabled={next === undefined}
            onClick={() => next !== before && turnTo([...starts, next!])}
          >
            {t('audit.older')}
          </button>
        </div>
      )}
    </>
  );
}

function EntryTable({ entries }: { entries: readonly ListedEntry[] }): ReactElement {
  const { t, i18n } = useTranslation();
  return (
    <Table
      className="audit-entries"
      aria-label={t('audit.title')}
      columns={columnsOf(entries).map((name) => `audit.columns.${name}`)}
    >
      {entries.map((entry, index) => (
        <tr key={index}>
          <td title={entry.hash}>{entry.sequence}</td>
          <td>{localTime(entry.at)}</td>
          {sourceOf(entry, i18n).map((name) => (
            <td key={name}>{name}</td>
          ))}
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
