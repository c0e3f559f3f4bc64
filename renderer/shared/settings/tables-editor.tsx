import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_TABLES_BYTES, MAX_TABLES_MEGABYTES, type TablesPreview } from '../../../core/contract/tables.ts';
import type { Problem, Result } from '../../../core/result.ts';
import type { Editions } from '../../../core/rules/profile.ts';
import { BUILT_IN_VERSION } from '../../../core/rules/tables/editions.ts';
import { UpdatePreview } from './update-preview.tsx';
import { FileButton } from '../ui/file-button.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { readFile } from '../ui/read-file.ts';
import { ifOk, useRequest, type HostAction } from '../ui/use-request.ts';

interface Props {
  editions: Editions;
  /** The tables in force are not known. */
  isUnread?: boolean;
  /** What to think of before installing. */
  caution: string;
  onPreview: (file: Uint8Array) => Promise<Result<TablesPreview>>;
  onInstall: (file: Uint8Array) => ReturnType<HostAction>;
  onSwitch: (version: string) => ReturnType<HostAction>;
  onExport: HostAction;
}

export function TablesEditor(props: Props): ReactElement {
  const { editions, isUnread, caution, onPreview, onInstall, onSwitch, onExport } = props;
  const { t } = useTranslation();
  const { inForce, updates } = editions;
  const [update, setUpdate] = useState<TablesPreview & { readonly file: Uint8Array }>();
  const [firstShown] = useState(inForce);
  const request = useRequest();
  const versions = new Set([BUILT_IN_VERSION, ...updates.map(({ version }) => version)]);
  const others = [...versions].filter((version) => version !== inForce).sort();

  async function preview(chosen: File): Promise<Problem | undefined> {
    setUpdate(undefined);
    // One byte past the limit is enough for it to be refused.
    const bytes = await readFile(chosen.slice(0, MAX_TABLES_BYTES + 1));
    if (!bytes.ok) return bytes.error;
    const file = bytes.value;
    return ifOk(onPreview(file), (changes) => setUpdate({ ...changes, file }));
  }

  function bringIntoForce(action: HostAction): void {
    setUpdate(undefined);
    void request.send(action);
  }

  return (
    <>
      <section className="card stack">
        {!isUnread && (
          <Notice tone={inForce === firstShown ? 'info' : 'success'}>
            {t('tables.in-force', { version: inForce })}
          </Notice>
        )}
        <p>{t('tables.how', { limit: MAX_TABLES_MEGABYTES })}</p>
        <div className="actions">
          <FileButton className="button" onFile={(file) => void request.send(() => preview(file))}>
            {t('tables.choose')}
          </FileButton>
          <button type="button" className="button" onClick={() => void request.send(onExport)}>
            {t('tables.download')}
          </button>
        </div>
        <ProblemNotice problem={request.refusal} />
      </section>
      {update && (
        <UpdatePreview
          update={update}
          caution={caution}
          onInstall={() => bringIntoForce(() => onInstall(update.file))}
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
                onClick={() => bringIntoForce(() => onSwitch(version))}
              >
                {t('tables.switch', { version })}
              </button>
            ))}
          </div>
        </section>
      )}
    </>
  );
}
