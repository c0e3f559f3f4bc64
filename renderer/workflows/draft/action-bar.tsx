import { Check, CircleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { saveNow } from '../../shared/open-case/editing.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { problemText } from '../../shared/ui/problem-text.ts';

/** Stays at the foot of the window, with whether the draft is safe and what to do next. */
export function ActionBar({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className="action-bar">
      <SaveState />
      <div className="actions">{children}</div>
    </div>
  );
}

function SaveState(): ReactElement {
  const { t } = useTranslation();
  const { saved, savedDraft, draft, saveProblem } = useOpenCase((open) => open);
  if (saveProblem) {
    return (
      <p className="save-state error" role="alert">
        <CircleAlert />
        <span>
          <strong>{t('enrolment.not-saved')}</strong> {problemText(t, saveProblem)}{' '}
          <button type="button" className="link" onClick={saveNow}>
            {t('app.retry')}
          </button>
        </span>
      </p>
    );
  }
  if (savedDraft !== draft) return <p className="save-state">{t('enrolment.saving')}</p>;
  return (
    <p className="save-state">
      {saved && <Check />} {t(saved ? 'enrolment.saved' : 'enrolment.saves-itself')}
    </p>
  );
}
