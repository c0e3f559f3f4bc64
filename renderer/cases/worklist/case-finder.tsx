import { Search, SearchX } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CASE_TYPES, isRequestType } from '../../../core/case-types.ts';
import { maySend } from '../../../core/station/roles.ts';
import { FILTERS, selectCases, type Criteria, type Selection } from '../../../core/worklist/select.ts';
import type { CaseSummary } from '../../../core/worklist/summary.ts';
import { useNow } from '../../shared/clock.ts';
import { useSession } from '../../shared/station/store.ts';
import { CaseTable } from './case-table.tsx';

const ROWS_AT_A_TIME = 50;
const MAX_QUERY_LENGTH = 200;
const EVERYTHING: Criteria = { query: '', filter: 'all' };

interface Props {
  summaries: readonly CaseSummary[];
  onEnd: (summary: CaseSummary) => void;
}

export function CaseFinder({ summaries, onEnd }: Props): ReactElement {
  const { t } = useTranslation();
  const { settings } = useSession();
  // A case becomes overdue with no event to say so.
  const now = useNow();
  const [criteria, setCriteria] = useState(EVERYTHING);
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  const { cases, overdue, counts } = useMemo(
    () => selectCases(summaries, criteria, now, settings),
    [summaries, criteria, now, settings],
  );

  function choose(next: Criteria): void {
    setCriteria(next);
    setLimit(ROWS_AT_A_TIME);
  }

  return (
    <>
      <SearchBar criteria={criteria} onChange={choose} found={cases.length} />
      <Filters criteria={criteria} onChange={choose} counts={counts} />
      {cases.length > 0 ? (
        <CaseTable cases={cases.slice(0, limit)} overdue={overdue} onEnd={onEnd} />
      ) : (
        <div className="card invitation">
          <SearchX className="large-icon" />
          <h2>{t('cases.no-match')}</h2>
          <p>{t('cases.no-match-help')}</p>
          <button className="button" onClick={() => choose(EVERYTHING)}>
            {t('cases.show-all')}
          </button>
        </div>
      )}
      {limit < cases.length && (
        <button className="button" onClick={() => setLimit(limit + ROWS_AT_A_TIME)}>
          {t('cases.more', { shown: limit, total: cases.length })}
        </button>
      )}
    </>
  );
}

interface CriteriaProps {
  criteria: Criteria;
  onChange: (criteria: Criteria) => void;
}

function SearchBar({ criteria, onChange, found }: CriteriaProps & { found: number }): ReactElement {
  const { t } = useTranslation();
  const session = useSession();
  const types = CASE_TYPES.filter((type) => !isRequestType(type) || maySend(session, type));
  return (
    <search className="case-search inline-row">
      <div className="control case-query">
        <Search />
        <input
          type="search"
          aria-label={t('cases.search')}
          placeholder={t('cases.search')}
          value={criteria.query}
          maxLength={MAX_QUERY_LENGTH}
          autoComplete="off"
          spellCheck={false}
          onChange={({ target }) => onChange({ ...criteria, query: target.value })}
        />
      </div>
      <div className="control">
        <select
          aria-label={t('cases.columns.type')}
          value={criteria.type ?? ''}
          onChange={({ target }) =>
            onChange({ ...criteria, type: types.find((type) => type === target.value) })
          }
        >
          <option value="">{t('cases.all-types')}</option>
          {types.map((type) => (
            <option key={type} value={type}>
              {t(`cases.types.${type}`)}
            </option>
          ))}
        </select>
      </div>
      <output>{t('cases.found', { count: found })}</output>
    </search>
  );
}

function Filters({ criteria, onChange, counts }: CriteriaProps & Pick<Selection, 'counts'>): ReactElement {
  const { t } = useTranslation();
  return (
    <fieldset className="case-filters wrapping" aria-label={t('cases.columns.status')}>
      {FILTERS.map((filter) => (
        <button
          key={filter}
          aria-pressed={filter === criteria.filter}
          data-pressing={counts[filter] > 0 ? filter : undefined}
          onClick={() => onChange({ ...criteria, filter })}
        >
          {t(`cases.filters.${filter}`)} <span>{t('cases.tally', { total: counts[filter] })}</span>
        </button>
      ))}
    </fieldset>
  );
}
