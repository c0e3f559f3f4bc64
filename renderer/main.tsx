import './styles/index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { I18nextProvider } from 'react-i18next';
import { App } from './app/app.tsx';
import { translator } from './app/language.ts';
import { inspectDroppedFiles } from './inspector/dropped-files.ts';
import { followLocks } from './lock/lock.ts';
import { flushDraft } from './open-case/editing.ts';
import { hasUnsavedWork } from './open-case/errands.ts';
import { startStation } from './station/store.ts';

// A file dropped beside its target would otherwise replace the page.
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => event.preventDefault());
addEventListener('beforeunload', (event) => {
  flushDraft();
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
