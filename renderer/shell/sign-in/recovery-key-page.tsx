import { Printer } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { LANGUAGES } from '../../../core/language.ts';
import { problem } from '../../../core/result.ts';
import { useNow } from '../../shared/clock.ts';
import { spelledInstant } from '../../shared/format.ts';
import { localeOf } from '../../shared/language.ts';
import { confirmRecoveryKey } from '../../shared/station/store.ts';
import { Checkbox } from '../../shared/ui/choices.tsx';
import { Form } from '../../shared/ui/form.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';

/** The one time that a key is shown. It stays until the administrator says that it has been kept. */
export function RecoveryKeyPage({ recoveryKey }: { recoveryKey: string }): ReactElement {
  const { t } = useTranslation();
  const [isKept, setKept] = useState(false);
  const [isDue, setDue] = useState(false);
  const request = useRequest();
  return (
    <Page title={t('account.key.title')} width="narrow">
      <Form
        className="card stack"
        onSubmit={() => (isKept ? void request.send(() => confirmRecoveryKey(recoveryKey)) : setDue(true))}
      >
        <p>{t('account.key.purpose')}</p>
        <p className="recovery-key">{recoveryKey}</p>
        <Notice tone="warning">{t('account.key.once')}</Notice>
        <ProblemNotice problem={request.refusal} />
        <Checkbox label={t('account.key.kept')} checked={isKept} onChange={setKept} />
        {isDue && !isKept && <ProblemNotice problem={problem('account.key.not-kept')} />}
        <div className="actions">
          <button type="button" className="button" onClick={() => print()}>
            <Printer /> {t('print.print')}
          </button>
          <button className="button primary">{t('account.key.go-on')}</button>
        </div>
      </Form>
      {createPortal(<KeySheet recoveryKey={recoveryKey} />, document.body)}
    </Page>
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
