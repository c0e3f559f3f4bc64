import { CircleQuestionMark } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { articleForHere } from './current-article.ts';
import { DIALOG_ID, HelpDialog } from './help-dialog.tsx';

const HELP_KEY = 'F1';

export function HelpButton(): ReactElement {
  const { t } = useTranslation();
  const [start, setStart] = useState<string>();

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== HELP_KEY || event.altKey || event.ctrlKey) return;
      // A browser would open its own help.
      event.preventDefault();
      if (event.repeat) return;
      const dialog = document.getElementById(DIALOG_ID);
      if (dialog instanceof HTMLDialogElement) dialog.close();
      else setStart(articleForHere());
    }
    addEventListener('keydown', onKeyDown, { capture: true });
    return () => removeEventListener('keydown', onKeyDown, { capture: true });
  }, []);

  function onClose(): void {
    setStart(undefined);
    // The dialog gives the focus back by itself, unless the page has changed beneath it, as on locking.
    if (document.activeElement?.matches(`body, #${DIALOG_ID} *`))
      (document.querySelector<HTMLElement>('[data-start]') ?? document.querySelector('h1'))?.focus();
  }

  return (
    <>
      <button
        className="help-button"
        aria-label={t('help.title')}
        aria-keyshortcuts={HELP_KEY}
        title={`${t('help.title')} (${HELP_KEY})`}
        // A click leaves the focus on the field that the officer is asking about.
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => setStart(articleForHere())}
      >
        <CircleQuestionMark />
      </button>
      {start && createPortal(<HelpDialog start={start} onClose={onClose} />, document.body)}
    </>
  );
}
