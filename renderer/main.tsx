import './index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { I18nextProvider } from 'react-i18next';
import { translator } from './shared/language.ts';
import { autosave } from './shared/open-case/editing.ts';
import { hasUnsavedWork } from './shared/open-case/tasks.ts';
import { startStation } from './shared/station/store.ts';
import { App } from './shell/app.tsx';
import { followLocks } from './shell/lock/lock.ts';
import { inspectDroppedFiles } from './workflows/inspector/dropped-files.ts';

// A file dropped beside its target would otherwise replace the page.
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => event.preventDefault());
addEventListener('beforeunload', (event) => {
  autosave.flush();
  if (hasUnsavedWork()) event.preventDefault();
});

followLocks();
inspectDroppedFiles();
void startStation();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <I18nextProvider i18n={translator}>
      <App />
    </I18nextProvider>
  </StrictMode>,
);
