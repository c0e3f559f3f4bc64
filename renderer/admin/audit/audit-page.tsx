import { Download, ShieldCheck } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Verdict } from '../../../core/audit/entries.ts';
import type { AuditFilter } from '../../../core/audit/filter.ts';
import type { Problem } from '../../../core/result.ts';
import { EntryList } from '../../shared/audit/entry-list.tsx';
import { createExporter } from '../../shared/audit/exporter.ts';
import type { ReadEntries } from '../../shared/audit/gather.ts';
import { host } from '../../shared/host/host.ts';
import { download } from '../../shared/ui/download.ts';
import { Refusal } from '../../shared/ui/form-ending.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { WorkProgress } from '../../shared/ui/working.tsx';
import { Filters } from './filters.tsx';

/** The job that was started last, with its outcome once it has ended. */
type Work = { kind: 'verifying'; verdict?: Verdict } | { kind: 'exporting'; count?: number };

const reading =
  (filter: AuditFilter): ReadEntries =>
  (wanted) =>
    host.readAudit({ filter, ...wanted });

export function AuditPage(): ReactElement {
  const { t, i18n } = useTranslation();
  const [search, setSearch] = useState({ read: reading({}), count: 0 });
  const [work, setWork] = useState<Work>();
  const [exporter] = useState(() => createExporter(download));
  const request = useRequest();

  function verify(): Promise<Problem | undefined> {
    setWork({ kind: 'verifying' });
    return ifOk(host.verifyAudit(), (verdict) => setWork({ kind: 'verifying', verdict }));
  }

  function save(): Promise<Problem | undefined> {
    setWork({ kind: 'exporting' });
    return ifOk(exporter.run(search.read, i18n), (count) => setWork({ kind: 'exporting', count }));
  }

  const actions = (
    <div className="actions">
      <button className="button" onClick={() => void request.send(verify)}>
        <ShieldCheck /> {t('audit.verify')}
      </button>
      <button className="button" onClick={() => void request.send(save)}>
        <Download /> {t('audit.export')}
      </button>
    </div>
  );
  return (
    <Page title={t('audit.title')} aside={actions}>
      {request.isBusy && work?.kind === 'verifying' && (
        <WorkProgress
          label={t('audit.verifying')}
          read={host.readAuditProgress}
          cancel={host.cancelVerifyAudit}
        />
      )}
      {request.isBusy && work?.kind === 'exporting' && (
        <WorkProgress label={t('audit.exporting')} read={exporter.progress} cancel={exporter.cancel} />
      )}
      <Refusal request={request} />
      {work?.kind === 'verifying' && work.verdict && <VerdictNotice verdict={work.verdict} />}
      {work?.kind === 'exporting' && work.count !== undefined && (
        <Notice tone="success">{t('audit.exported', { count: work.count })}</Notice>
      )}
      <Filters onApply={(filter) => setSearch({ read: reading(filter), count: search.count + 1 })} />
      <EntryList key={search.count} read={search.read} />
    </Page>
  );
}

function VerdictNotice({ verdict: { head, faults } }: { verdict: Verdict }): ReactElement {
  const { t } = useTranslation();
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
