import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { AuditEntry } from '../../../core/audit/entries.ts';
import type { AuditFilter } from '../../../core/audit/filter.ts';
import type { AuditExtract } from '../../../core/contract/audit.ts';
import type { Result } from '../../../core/result.ts';
import { Loading } from '../../shared/ui/loading.tsx';
import { Badge, Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Table } from '../../shared/ui/table.tsx';
import { gather } from './gather.ts';
import { actionOf, COLUMNS, detailsOf, localTime } from './wording.ts';

const PAGE_ENTRIES = 50;

/** Give it a new `key` with each new filter, and it starts again from the newest entry. */
export function EntryList({ filter }: { filter: AuditFilter }): ReactElement {
  const { t } = useTranslation();
  /** Where each page after the first begins, up to the one on show. */
  const [starts, setStarts] = useState<number[]>([]);
  const [page, setPage] = useState<Result<AuditExtract>>();
  const [isTurning, setTurning] = useState(false);
  const before = starts.at(-1);
  const top = useRef<HTMLParagraphElement>(null);

  useEffect(() => {
    let isWanted = true;
    void gather({ filter, before, limit: PAGE_ENTRIES }, () => isWanted).then((read) => {
      if (!isWanted) return;
      setPage(read);
      setTurning(false);
    });
    return () => {
      isWanted = false;
    };
  }, [filter, before]);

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
        {t('audit.head', { sequence: head.sequence })} <code>{head.hash}</code>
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

function EntryTable({ entries }: { entries: readonly AuditEntry[] }): ReactElement {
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
