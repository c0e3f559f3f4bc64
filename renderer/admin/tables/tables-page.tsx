import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ok } from '../../../core/result.ts';
import type { Editions } from '../../../core/rules/profile.ts';
import { host } from '../../shared/host/host.ts';
import { TablesEditor } from '../../shared/settings/tables-editor.tsx';
import { adoptTables, useTables } from '../../shared/tables.ts';
import { download } from '../../shared/ui/download.ts';
import { Page } from '../../shared/ui/page.tsx';
import { ifOk } from '../../shared/ui/use-request.ts';

export function TablesPage(): ReactElement {
  const { t } = useTranslation();
  const { editions, problem } = useTables();
  const adopt = (changed: Editions): void => adoptTables(ok(changed));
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
