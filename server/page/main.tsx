import './index.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { I18nextProvider } from 'react-i18next';
import { currentLanguage, suggestLanguage, translator } from '../../renderer/shared/language.ts';
import { withServerMessages } from '../messages.ts';
import { refreshSession } from './shared/user.ts';
import { App } from './shell/app.tsx';

/** So that an applicant does not stay on the screen of a session that has ended. */
const SESSION_CHECK_MS = 15_000;

suggestLanguage(currentLanguage());
void refreshSession();
setInterval(() => void refreshSession(), SESSION_CHECK_MS);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <I18nextProvider i18n={withServerMessages(translator)}>
      <App />
    </I18nextProvider>
  </StrictMode>,
);
