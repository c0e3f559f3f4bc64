import { Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { LANGUAGES } from '../../../core/language.ts';
import { useNow } from '../clock.ts';
import { spelledInstant } from '../format.ts';
import { localeOf } from '../language.ts';

export function PrintRecoveryKey({ recoveryKey }: { recoveryKey: string }): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <button type="button" className="button" onClick={() => print()}>
        <Printer /> {t('print.print')}
      </button>
      {createPortal(<KeySheet recoveryKey={recoveryKey} />, document.body)}
    </>
  );
}

/** In both languages, since nobody knows who will take it out of the safe. */
function KeySheet({ recoveryKey }: { recoveryKey: string }): ReactElement {
  const { t } = useTranslation();
  const now = useNow().toISOString();
  return (
    <div className="paper key-sheet">
      <p className="recovery-key">{recoveryKey}</p>
      {LANGUAGES.map((lng) => (
        <div key={lng} className="stack" lang={localeOf(lng)}>
          <h2>efcd · {t('account.key.name', { lng })}</h2>
          <p>{t('account.key.purpose', { lng })}</p>
          <p>{t('account.key.use', { lng, when: spelledInstant(now, lng) })}</p>
        </div>
      ))}
    </div>
  );
}
