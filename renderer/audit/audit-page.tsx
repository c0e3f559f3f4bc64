import { Download, ShieldCheck } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Verdict } from '../../core/audit/entries.ts';
import type { AuditFilter } from '../../core/audit/filter.ts';
import type { Result } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { WorkProgress } from '../ui/work-progress.tsx';
import { EntryList } from './entry-list.tsx';
import { createExporter } from './exporter.ts';
import { Filters } from './filters.tsx';
import './audit.css';

type Work = 'verifying' | 'exporting';
type Outcome = Result<Verdict> | undefined;

export function AuditPage(): ReactElement {
  const { t, i18n } = useTranslation();
  const [search, setSearch] = useState<{ filter: AuditFilter; count: number }>({ filter: {}, count: 0 });
  const [outcome, setOutcome] = useState<Outcome | Work>();
  const [exporter] = useState(createExporter);

  function run(kind: Work, work: () => Promise<Outcome>): void {
    if (typeof outcome === 'string') return;
    setOutcome(kind);
    void work().then(setOutcome);
  }

  const actions = (
    <div className="actions">
      <button className="button" onClick={() => run('verifying', () => host.verifyAudit())}>
        <ShieldCheck /> {t('audit.verify')}
      </button>
      <button className="button" onClick={() => run('exporting', () => exporter.run(search.filter, i18n))}>
        <Download /> {t('audit.export')}
      </button>
    </div>
  );
  return (
    <Page title={t('audit.title')} aside={actions}>
      {outcome === 'verifying' && (
        <WorkProgress
          label={t('polish.reading-log')}
          read={host.readAuditProgress}
          cancel={host.cancelVerifyAudit}
        />
      )}
      {outcome === 'exporting' && (
        <WorkProgress label={t('polish.reading-log')} read={exporter.progress} cancel={exporter.cancel} />
      )}
      {typeof outcome === 'object' && <OutcomeNotice outcome={outcome} />}
      <Filters onApply={(filter) => setSearch({ filter, count: search.count + 1 })} />
      <EntryList key={search.count} filter={search.filter} />
    </Page>
  );
}

function OutcomeNotice({ outcome }: { outcome: Result<Verdict> }): ReactElement {
  const { t } = useTranslation();
  if (!outcome.ok) return <ProblemNotice problem={outcome.error} />;
  const { head, faults } = outcome.value;
  if (faults.length === 0)
    return <Notice tone="success">{t('audit.whole', { sequence: head.sequence })}</Notice>;
  return (
    <Notice tone="error">
      <p>{t('audit.broken')}</p>
      <ul>
        {faults.map(({ kind, from, to }, index) => (
          <li key={index}>{t(`audit.faults.${kind}`, { from, to, count: to - from + 1 })}</li>
        ))}
      </ul>
    </Notice>
  );
}
