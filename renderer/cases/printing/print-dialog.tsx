import { useEffect, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import type { Printing } from '../../../core/contract/audit.ts';
import { LANGUAGES } from '../../../core/language.ts';
import type { Problem } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { currentLanguage } from '../../shared/language.ts';
import { Radios } from '../../shared/ui/choices.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { useModal } from '../../shared/ui/use-modal.ts';
import { Paper } from './paper.tsx';

interface Props {
  /** Absent until it has been read. */
  sheet?: ReactElement;
  /** What the audit log is told. */
  printing: Printing;
  problem?: Problem;
  onClose: () => void;
}

/** While it is open, the window prints the sheet in place of the screen. So no second window is needed. */
export function PrintDialog({ sheet, printing, problem, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const [language, setLanguage] = useState(currentLanguage);
  const { dialog, titleId, close } = useModal();

  // The keyboard can print too, so the browser's event is logged instead of the button's click.
  useEffect(() => {
    const note = (): void => void host.notePrint(printing);
    addEventListener('beforeprint', note);
    return () => removeEventListener('beforeprint', note);
  }, [printing]);

  // A browser prints the window's title and names a PDF after it, and that may be a result.
  useEffect(() => {
    let onScreen = document.title;
    const listening = new AbortController();
    function hideTitle(): void {
      onScreen = document.title;
      document.title = 'efcd';
    }
    addEventListener('beforeprint', hideTitle, { signal: listening.signal });
    addEventListener('afterprint', () => (document.title = onScreen), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return createPortal(
    <>
      <dialog ref={dialog} aria-labelledby={titleId} onClose={onClose}>
        <h2 id={titleId}>{t('print.title')}</h2>
        <ProblemNotice problem={problem} />
        <Radios
          id="print-language"
          label={t('print.language')}
          note={t('print.pdf-note')}
          value={language}
          choices={LANGUAGES.map((lng) => ({ value: lng, label: t(`print.languages.${lng}`) }))}
          onChange={setLanguage}
        />
        {!sheet && !problem && <Loading />}
        <div className="actions">
          <button type="button" className="button" onClick={close}>
            {t('print.close')}
          </button>
          <button type="button" className="button primary" disabled={!sheet} onClick={() => print()}>
            {t('print.print')}
          </button>
        </div>
      </dialog>
      {sheet && (
        <Paper language={language} tcn={printing.tcn}>
          {sheet}
        </Paper>
      )}
    </>,
    document.body,
  );
}
