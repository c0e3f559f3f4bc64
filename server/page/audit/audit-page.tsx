import { Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { EntryList } from '../../../renderer/shared/audit/entry-list.tsx';
import { createExporter } from '../../../renderer/shared/audit/exporter.ts';
import type { ReadEntries } from '../../../renderer/shared/audit/gather.ts';
import { Refusal } from '../../../renderer/shared/ui/form-ending.tsx';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Notice } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { saveFile } from '../../../renderer/shared/ui/save-file.ts';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import { Working } from '../../../renderer/shared/ui/working.tsx';
import { call } from '../shared/call.ts';
import { FaultNotice } from './fault-notice.tsx';
import { Filters, type Filter } from './filters.tsx';

const readOverview = (): ReturnType<typeof call<'readAuditOverview'>> => call('readAuditOverview', undefined);

function searchFor(filter: Filter, count: number): { count: number; read: ReadEntries; copy: ReadEntries } {
  return {
    count,
    read: (wanted) => call('readAudit', { ...filter, ...wanted }),
    copy: (wanted) => call('exportAudit', { ...filter, ...wanted }),
  };
}

export function AuditPage(): ReactElement {
  const { t, i18n } = useTranslation();
  const overview = useHostData(readOverview);
  const [search, setSearch] = useState(() => searchFor({}, 0));
  const [exporter] = useState(() => createExporter(saveFile));
  const [exported, setExported] = useState(0);
  const request = useRequest();
  const save = (): void => void request.send(() => ifOk(exporter.run(search.copy, i18n), setExported));
  const exportButton = (
    <button className="button" onClick={save}>
      <Download /> {t('audit.export')}
    </button>
  );
  return (
    <Page title={t('audit.title')} aside={exportButton}>
      {request.isBusy && <Working label={t('audit.exporting')} onCancel={() => void exporter.cancel()} />}
      <Refusal request={request} />
      {request.isDone && <Notice tone="success">{t('audit.exported', { count: exported })}</Notice>}
      <WhenLoaded data={overview}>
        {({ faults, ...choices }) => (
          <>
            {faults.map((fault) => (
              <FaultNotice key={fault.id} fault={fault} onAcknowledged={overview.refresh} />
            ))}
            <Filters {...choices} onApply={(filter) => setSearch(searchFor(filter, search.count + 1))} />
            <EntryList key={search.count} read={search.read} />
          </>
        )}
      </WhenLoaded>
    </Page>
  );
}
