import { FileSearch, FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FileButton } from '../../shared/ui/file-button.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { Working } from '../../shared/ui/working.tsx';
import { FileView } from './file-view.tsx';
import { cancelReading, closeFile, inspect, useInspected } from './store.ts';

export function InspectorPage(): ReactElement {
  const { t } = useTranslation();
  const { file, pending } = useInspected();
  const actions = (
    <div className="inspector-row inline-row">
      {file && (
        <>
          <span className="inspector-name" translate="no">
            {file.name}
          </span>
          <button className="button" onClick={closeFile}>
            {t('inspector.close')}
          </button>
        </>
      )}
      <FileButton className={file ? 'button' : 'button primary'} onFile={(chosen) => void inspect(chosen)}>
        <FolderOpen /> {t('inspector.open')}
      </FileButton>
    </div>
  );
  return (
    <Page title={t('app.pages.inspector')} width="full" aside={actions}>
      {pending && <Working label={t('inspector.reading')} onCancel={cancelReading} />}
      {!file && !pending && (
        <div className="card invitation">
          <FileSearch className="large-icon" />
          <h2>{t('inspector.none')}</h2>
          <p>{t('inspector.invitation')}</p>
        </div>
      )}
      <ProblemNotice problem={file?.damage} />
      {file && file.transaction.records.length > 0 && <FileView key={file.id} file={file} />}
    </Page>
  );
}
