import { Fragment, useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Reminders } from '../../../core/contract/session.ts';
import { host } from '../../shared/host/host.ts';
import { hrefOf } from '../../shared/route.ts';
import { Notice } from '../../shared/ui/notice.tsx';

const REFRESH_MS = 5000;

/** They are read again for as long as `mayChange` holds. */
function useReminders(mayChange: (reminders: Reminders) => boolean): Reminders | undefined {
  const [reminders, setReminders] = useState<Reminders>();
  const isLive = reminders && mayChange(reminders);
  useEffect(() => {
    const refresh = (): void => void host.readReminders().then((read) => read.ok && setReminders(read.value));
    refresh();
    const timer = isLive ? setInterval(refresh, REFRESH_MS) : undefined;
    return () => clearInterval(timer);
  }, [isLive]);
  return reminders;
}

export function SignInReminders(): ReactElement {
  const { t } = useTranslation();
  // An outbox that is open goes on sending after a sign-out.
  const reminders = useReminders(({ waiting }) => waiting.some(({ isSending }) => isSending));
  return (
    <>
      {reminders?.waiting.map(({ mode, queued, inDoubt, isSending }) => (
        <Fragment key={mode}>
          {queued > 0 && (
            <Notice tone={isSending ? 'info' : 'warning'}>
              {t(`account.waiting.${mode}`, { count: queued })}{' '}
              {!isSending && t(`account.waiting.sign-in.${mode}`)}
            </Notice>
          )}
          {inDoubt > 0 && <Notice tone="warning">{t(`account.in-doubt.${mode}`, { count: inDoubt })}</Notice>}
        </Fragment>
      ))}
      {reminders?.isRecoveryKeyUnconfirmed && (
        <Notice tone="warning">
          {t('account.key.unconfirmed')} {t('account.key.administrator-renews')}
        </Notice>
      )}
    </>
  );
}

/** For an administrator, on every page until a key is confirmed. */
export function RecoveryKeyReminder(): ReactElement | undefined {
  const { t } = useTranslation();
  // A change of the data key also replaces the recovery key.
  const reminders = useReminders(({ isRecoveryKeyUnconfirmed }) => isRecoveryKeyUnconfirmed);
  if (!reminders?.isRecoveryKeyUnconfirmed) return undefined;
  return (
    <Notice tone="warning">
      {t('account.key.unconfirmed')} <a href={hrefOf({ page: 'accounts' })}>{t('account.key.renew')}</a>
    </Notice>
  );
}
