import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import { PasswordInput } from '../../shared/fields/password-inputs.tsx';
import { closeCase } from '../../shared/open-case/opening.ts';
import { hasUnsavedWork, isSafeToLeave } from '../../shared/open-case/tasks.ts';
import { signOut, unlock } from '../../shared/station/store.ts';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { emptyFault, useRequest } from '../../shared/ui/use-request.ts';
import { UnsavedQuestion } from '../unsaved-question.tsx';

export function LockPage({ username }: { username: string }): ReactElement {
  const { t } = useTranslation();
  const [password, setPassword] = useState('');
  const [isAsking, setAsking] = useState(false);
  const request = useRequest({ password: emptyFault(password) });
  const leave = (): void => void signOut().then(closeCase);

  async function submit(): Promise<Problem | undefined> {
    const refusal = await unlock(password);
    setPassword('');
    // Saves any change that was still unsaved when the station locked.
    if (!refusal) await isSafeToLeave();
    return refusal;
  }

  return (
    <Page title={t('lock.title')} width="narrow">
      <p className="lead">{t('lock.lead', { username })}</p>
      <FormCard
        action={t('lock.unlock')}
        request={request}
        aside={
          <button
            type="button"
            className="link"
            onClick={() => (hasUnsavedWork() ? setAsking(true) : leave())}
          >
            {t('lock.someone-else')}
          </button>
        }
        onSubmit={submit}
      >
        <PasswordInput request={request} start value={password} onChange={setPassword} />
      </FormCard>
      {isAsking && <UnsavedQuestion onAbandon={leave} onCancel={() => setAsking(false)} />}
    </Page>
  );
}
