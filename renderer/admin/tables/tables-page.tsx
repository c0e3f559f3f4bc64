import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ok } from '../../../core/result.ts';
import type { Editions } from '../../../core/rules/profile.ts';
import { host } from '../../shared/host/host.ts';
import { TablesEditor } from '../../shared/settings/tables-editor.tsx';
import { useCentral } from '../../shared/station/store.ts';
import { adoptTables, useTables } from '../../shared/tables.ts';
import { download } from '../../shared/ui/download.ts';
import { Page } from '../../shared/ui/page.tsx';
import { ifOk } from '../../shared/ui/use-request.ts';
import { DecidedNote } from '../central/decided.tsx';

export function TablesPage(): ReactElement {
  const { t } = useTranslation();
  const { editions, problem } = useTables();
  const central = useCentral();
  const adopt = (changed: Editions): void => adoptTables(ok(changed));
  if (central)
    return (
      <Page title={t('tables.title')}>
        <DecidedNote about="tables" />
        <section className="card stack">
          <p>{t('tables.in-force', { version: editions.inForce })}</p>
        </section>
      </Page>
    );
  return (
    <Page title={t('tables.title')}>
      <TablesEditor
        editions={editions}
        isUnread={problem !== undefined}
        caution={t('tables.outbox-first')}
        onPreview={(file) => host.previewTables({ file })}
        onInstall={(file) => ifOk(host.installTables({ file }), adopt)}
        onSwitch={(version) => ifOk(host.switchTables({ version }), adopt)}
        onExport={() =>
          ifOk(host.exportTables(), (bytes) => download(`tables-${editions.inForce}.csv`, bytes))
        }
      />
    </Page>
  );
}
