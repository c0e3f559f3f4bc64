import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_TABLES_BYTES, MAX_TABLES_MEGABYTES, type TablesPreview } from '../../../core/contract/tables.ts';
import { ok, type Problem, type Result } from '../../../core/result.ts';
import type { Editions } from '../../../core/rules/profile.ts';
import { BUILT_IN_VERSION } from '../../../core/rules/tables/editions.ts';
import { host } from '../../shared/host/host.ts';
import { adoptTables, useTables } from '../../shared/tables.ts';
import { download } from '../../shared/ui/download.ts';
import { FileButton } from '../../shared/ui/file-button.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { readFile } from '../../shared/ui/read-file.ts';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { UpdatePreview } from './update-preview.tsx';

export function TablesPage(): ReactElement {
  const { t } = useTranslation();
  const {
    editions: { inForce, updates },
    problem,
  } = useTables();
  const [update, setUpdate] = useState<TablesPreview & { readonly file: Uint8Array }>();
  const [firstShown] = useState(inForce);
  const request = useRequest();
  const versions = new Set([BUILT_IN_VERSION, ...updates.map(({ version }) => version)]);
  const others = [...versions].filter((version) => version !== inForce).sort();

  async function preview(chosen: File): Promise<Problem | undefined> {
    setUpdate(undefined);
    // One byte past the limit is enough for the host to refuse it.
    const bytes = await readFile(chosen.slice(0, MAX_TABLES_BYTES + 1));
    if (!bytes.ok) return bytes.error;
    const file = bytes.value;
    return ifOk(host.previewTables({ file }), (changes) => setUpdate({ ...changes, file }));
  }

  function bringIntoForce(ask: () => Promise<Result<Editions>>): void {
    setUpdate(undefined);
    void request.send(() => ifOk(ask(), (editions) => adoptTables(ok(editions))));
  }

  const save = (): Promise<Problem | undefined> =>
    ifOk(host.exportTables(), (bytes) => download(`tables-${inForce}.csv`, bytes));

  return (
    <Page title={t('tables.title')}>
      <section className="card stack">
        {!problem && (
          <Notice tone={inForce === firstShown ? 'info' : 'success'}>
            {t('tables.in-force', { version: inForce })}
          </Notice>
        )}
        <p>{t('tables.how', { limit: MAX_TABLES_MEGABYTES })}</p>
        <div className="actions">
          <FileButton className="button" onFile={(file) => void request.send(() => preview(file))}>
            {t('tables.choose')}
          </FileButton>
          <button type="button" className="button" onClick={() => void request.send(save)}>
            {t('tables.download')}
          </button>
        </div>
        <ProblemNotice problem={request.refusal} />
      </section>
      {update && (
        <UpdatePreview
          update={update}
          onInstall={() => bringIntoForce(() => host.installTables({ file: update.file }))}
          onCancel={() => setUpdate(undefined)}
        />
      )}
      {others.length > 0 && (
        <section className="card stack">
          <h2>{t('tables.others')}</h2>
          <p>{t('tables.others-note')}</p>
          <div className="actions">
            {others.map((version) => (
              <button
                key={version}
                type="button"
                className="button"
                onClick={() => bringIntoForce(() => host.switchTables({ version }))}
              >
                {t('tables.switch', { version })}
              </button>
            ))}
          </div>
        </section>
      )}
    </Page>
  );
}
