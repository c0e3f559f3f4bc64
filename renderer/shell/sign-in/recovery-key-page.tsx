import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { problem } from '../../../core/result.ts';
import { PrintRecoveryKey } from '../../shared/settings/key-sheet.tsx';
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
          <PrintRecoveryKey recoveryKey={recoveryKey} />
          <button className="button primary">{t('account.key.go-on')}</button>
        </div>
      </Form>
    </Page>
  );
}
