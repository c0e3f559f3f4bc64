import { useEffect, useId, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { I18nextProvider, useTranslation } from 'react-i18next';
import type { Printing } from '../../core/contract/audit.ts';
import { LANGUAGES, type Language } from '../../core/language.ts';
import type { Problem } from '../../core/result.ts';
import { createTranslator } from '../../locales/index.ts';
import { useNow } from '../app/clock.ts';
import { spelledInstant } from '../app/format.ts';
import { host } from '../app/host.ts';
import { currentLanguage, localeOf } from '../app/language.ts';
import { useSession } from '../station/store.ts';
import { Radios } from '../ui/choices.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import './printing.css';

interface Props {
  /** Absent until it has been read. */
  sheet?: ReactElement;
  /** What the audit log is told. */
  printing?: Printing;
  problem?: Problem;
  onClose: () => void;
}

/** While it is open, the window prints the sheet in place of the screen. So no second window is needed. */
export function PrintDialog({ sheet, printing, problem, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const [language, setLanguage] = useState(currentLanguage);
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();

  useEffect(() => dialog.current?.showModal(), []);

  // The keyboard can print too, so it is not the button that tells.
  useEffect(() => {
    const note = (): void => void (printing && host.notePrint(printing));
    addEventListener('beforeprint', note);
    return () => removeEventListener('beforeprint', note);
  }, [printing]);

  return createPortal(
    <>
      <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
        <h2 id={id}>{t('print.title')}</h2>
        <ProblemNotice problem={problem} />
        <Radios
          id="print-language"
          label={t('print.language')}
          note={t('print.pdf-note')}
          value={language}
          choices={LANGUAGES.map((lng) => ({ value: lng, label: t('app.language', { lng }) }))}
          onChange={setLanguage}
        />
        <div className="actions">
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            {t('print.close')}
          </button>
          <button type="button" className="button primary" disabled={!sheet} onClick={() => print()}>
            {t('print.print')}
          </button>
        </div>
      </dialog>
      {sheet && <Paper language={language}>{sheet}</Paper>}
    </>,
    document.body,
  );
}

function Paper({ language, children }: { language: Language; children: ReactNode }): ReactElement {
  const translator = useMemo(() => createTranslator(language), [language]);
  const { mode, operator } = useSession();
  const when = spelledInstant(useNow().toISOString(), language);
  return (
    <I18nextProvider i18n={translator}>
      {/* A table, because its head and foot are repeated on every page. */}
      <table className="paper" lang={localeOf(language)}>
        {mode !== 'production' && (
          <thead>
            <tr>
              <td>
                <p className="paper-mode">{translator.t(`print.modes.${mode}`)}</p>
              </td>
            </tr>
          </thead>
        )}
        <tbody>
          <tr>
            <td>{children}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr>
            <td>{translator.t('print.printed', { when, operator: operator.name })}</td>
          </tr>
        </tfoot>
      </table>
    </I18nextProvider>
  );
}
