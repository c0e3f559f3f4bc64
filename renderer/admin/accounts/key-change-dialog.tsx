import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { KeyChangePlan } from '../../../core/contract/data-key.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { PasswordInput } from '../../shared/fields/password-inputs.tsx';
import { spelledInstant } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { currentLanguage } from '../../shared/language.ts';
import { PrintRecoveryKey } from '../../shared/settings/key-sheet.tsx';
import { refreshStation, useCentral } from '../../shared/station/store.ts';
import { Checkbox } from '../../shared/ui/choices.tsx';
import { FormDialog } from '../../shared/ui/form-dialog.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { emptyFault, ifOk, useRequest } from '../../shared/ui/use-request.ts';

interface Props {
  plan: KeyChangePlan;
  onChanged: () => void;
  onClose: () => void;
}

export function KeyChangeDialog({ plan, onChanged, onClose }: Props): ReactElement {
  const { keeping, needingReset, recoveryKey, lastChangedAt } = plan;
  const { t } = useTranslation();
  const central = useCentral();
  const [password, setPassword] = useState('');
  const [isKept, setKept] = useState(false);
  const request = useRequest({ password: emptyFault(password) });

  function noteKept(isNowKept: boolean): void {
    setKept(isNowKept);
    request.forget();
  }

  async function change(): Promise<Problem | undefined> {
    if (recoveryKey && !isKept) return problem('account.key.not-kept');
    const refusal = await ifOk(host.changeDataKey({ password, recoveryKey }), onChanged);
    setPassword('');
    // The worklist's index has a new key.
    await refreshStation();
    return refusal;
  }

  return (
    <FormDialog
      title={t('accounts.data-key.change')}
      action={t('accounts.data-key.change')}
      request={request}
      wide
      onSubmit={change}
      onClose={onClose}
    >
      <div className="stack">
        <p>{t('accounts.data-key.effect')}</p>
        {lastChangedAt && (
          <p>{t('accounts.data-key.last', { when: spelledInstant(lastChangedAt, currentLanguage()) })}</p>
        )}
        {keeping.length > 0 && (
          <p>
            {t('accounts.data-key.keeping', { usernames: keeping.join(', ') })}{' '}
            {t('accounts.data-key.disable-first')}
          </p>
        )}
        {central && <p>{t('accounts.data-key.central')}</p>}
        {needingReset.length > 0 && (
          <Notice tone="warning">
            {t('accounts.data-key.needing-reset', { usernames: needingReset.join(', ') })}
          </Notice>
        )}
        {recoveryKey && (
          <>
            <p>{t('accounts.data-key.recovery')}</p>
            <p className="recovery-key">{recoveryKey}</p>
            <div className="page-heading">
              <Checkbox label={t('account.key.kept')} checked={isKept} onChange={noteKept} />
              <PrintRecoveryKey recoveryKey={recoveryKey} />
            </div>
          </>
        )}
        <PasswordInput request={request} label={t('account.yours')} value={password} onChange={setPassword} />
      </div>
    </FormDialog>
  );
}
