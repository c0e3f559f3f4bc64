import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem, Result } from '../../../core/result.ts';
import type { Editions } from '../../../core/rules/profile.ts';
import { TablesEditor } from '../../../renderer/shared/settings/tables-editor.tsx';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { saveFile } from '../../../renderer/shared/ui/save-file.ts';
import { ifOk } from '../../../renderer/shared/ui/use-request.ts';
import { call } from '../shared/call.ts';

const readTables = (): Promise<Result<Editions>> => call('readTables', undefined);

const base64Of = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCodePoint(byte)).join(''));

export function TablesPage(): ReactElement {
  const { t } = useTranslation();
  const data = useHostData(readTables);

  /** Also after a refusal, which may be because another version has come into force. */
  const refreshAfter = (change: Promise<Result<unknown>>): Promise<Problem | undefined> =>
    ifOk(change, () => undefined).finally(data.refresh);

  return (
    <Page title={t('tables.title')}>
      <p className="lead">{t('settings-console.tables.lead')}</p>
      <WhenLoaded data={data}>
        {(editions) => (
          <TablesEditor
            editions={editions}
            caution={t('settings-console.tables.caution')}
            onPreview={(file) => call('previewTables', { file: base64Of(file) })}
            onInstall={(file) =>
              refreshAfter(call('installTables', { seen: editions.inForce, file: base64Of(file) }))
            }
            onSwitch={(version) => refreshAfter(call('switchTables', { seen: editions.inForce, version }))}
            onExport={() =>
              ifOk(call('exportTables', undefined), (csv) =>
                saveFile(`tables-${editions.inForce}.csv`, new TextEncoder().encode(csv)),
              )
            }
          />
        )}
      </WhenLoaded>
    </Page>
  );
}
