import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FileButton } from '../ui/file-button.tsx';
import { Loading } from '../ui/loading.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { FileView } from './file-view.tsx';
import './inspector.css';
import { closeFile, inspect, useInspected } from './store.ts';

export function InspectorPage(): ReactElement {
  const { t } = useTranslation();
  const { file, isReading } = useInspected();
  const actions = (
    <div className="inspector-row">
      {file && (
        <>
          <span className="inspector-name">{file.name}</span>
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
      {isReading && <Loading label={t('polish.reading-file')} />}
      {!file && !isReading && <p className="card">{t('inspector.invitation')}</p>}
      <ProblemNotice problem={file?.damage} />
      {file && file.transaction.records.length > 0 && <FileView key={file.id} file={file} />}
    </Page>
  );
}
