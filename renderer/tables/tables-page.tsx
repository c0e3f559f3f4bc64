import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_TABLES_BYTES, MAX_TABLES_MEGABYTES, type TablesPreview } from '../../core/contract/tables.ts';
import type { Problem, Result } from '../../core/result.ts';
import { BUILT_IN_VERSION, type Editions } from '../../core/tables/editions.ts';
import { host } from '../app/host.ts';
import { download } from '../ui/download.ts';
import { FileButton } from '../ui/file-button.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { readFile } from '../ui/read-file.ts';
import { DifferenceList } from './difference-list.tsx';
import { adoptTables, useTables } from './store.ts';

interface Work {
  readonly update?: TablesPreview & { readonly file: Uint8Array };
  readonly refusal?: Problem;
}

async function preview(chosen: File): Promise<Work> {
  // One byte past the limit is enough for the host to refuse it.
  const bytes = await readFile(chosen.slice(0, MAX_TABLES_BYTES + 1));
  if (!bytes.ok) return { refusal: bytes.error };
  const file = bytes.value;
  const answer = await host.previewTables({ file });
  return answer.ok ? { update: { ...answer.value, file } } : { refusal: answer.error };
}

export function TablesPage(): ReactElement {
  const { t } = useTranslation();
  const { inForce, updates } = useTables(({ editions }) => editions);
  const [{ update, refusal }, setWork] = useState<Work>({});
  const versions = new Set([BUILT_IN_VERSION, ...updates.map(({ version }) => version)]);
  const others = [...versions].filter((version) => version !== inForce).sort();

  function settle(answer: Result<Editions>): void {
    if (answer.ok) adoptTables(answer.value);
    setWork(answer.ok ? {} : { refusal: answer.error });
  }

  async function save(): Promise<void> {
    const answer = await host.exportTables();
    if (answer.ok) download(`tables-${inForce}.csv`, answer.value);
    else setWork({ refusal: answer.error });
  }

  return (
    <Page title={t('tables.title')}>
      <div className="stack">
        <section className="card stack">
          <Notice tone="info">{t('tables.in-force', { version: inForce })}</Notice>
          <p>{t('tables.how', { limit: MAX_TABLES_MEGABYTES })}</p>
          <div className="actions">
            <FileButton className="button" onFile={(file) => void preview(file).then(setWork)}>
              {t('tables.choose')}
            </FileButton>
            <button type="button" className="button" onClick={() => void save()}>
              {t('tables.download')}
            </button>
          </div>
          <ProblemNotice problem={refusal} />
        </section>
        {update && (
          <section className="card stack">
            <h2>{t('tables.preview', { version: update.version })}</h2>
            <DifferenceList differences={update.differences} />
            <div className="actions">
              <button
                type="button"
                className="button primary"
                onClick={() => void host.installTables({ file: update.file }).then(settle)}
              >
                {t('tables.install', { version: update.version })}
              </button>
              <button type="button" className="button" onClick={() => setWork({})}>
                {t('app.cancel')}
              </button>
            </div>
          </section>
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
                  onClick={() => void host.switchTables({ version }).then(settle)}
                >
                  {t('tables.switch', { version })}
                </button>
              ))}
            </div>
          </section>
        )}
      </div>
    </Page>
  );
}
