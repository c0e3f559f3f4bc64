import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { KeyChangePlan } from '../../../core/contract/data-key.ts';
import type { Account } from '../../../core/station/accounts.ts';
import { host } from '../../shared/host/host.ts';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { KeyChangeDialog } from './key-change-dialog.tsx';

interface Props {
  accounts: readonly Account[];
  onChanged: () => void;
}

export function DataKey({ accounts, onChanged }: Props): ReactElement {
  const { t } = useTranslation();
  const [plan, setPlan] = useState<KeyChangePlan>();
  const [isChanged, setChanged] = useState(false);
  const planning = useRequest();
  const usernamesOf = (test: (account: Account) => unknown): string =>
    accounts
      .filter(test)
      .map(({ username }) => username)
      .join(', ');
  const leavers = usernamesOf(({ isDisabled, lacksKey }) => isDisabled && !lacksKey);
  const shutOut = usernamesOf(({ isDisabled, lacksKey }) => !isDisabled && lacksKey);

  function noteChange(): void {
    setChanged(true);
    onChanged();
  }

  return (
    <section className="card stack">
      <div className="page-heading">
        <div>
          <h2>{t('accounts.data-key.name')}</h2>
          <p className="lead">{t('accounts.data-key.lead')}</p>
        </div>
        <button
          className="button"
          onClick={() => void planning.send(() => ifOk(host.planKeyChange(), setPlan))}
        >
          {t('accounts.data-key.change')}
        </button>
      </div>
      <ProblemNotice problem={planning.refusal} />
      {leavers && <Notice tone="warning">{t('accounts.data-key.suggested', { usernames: leavers })}</Notice>}
      {isChanged && !leavers && <Notice tone="success">{t('accounts.data-key.done')}</Notice>}
      {shutOut && <Notice tone="warning">{t('accounts.data-key.to-reset', { usernames: shutOut })}</Notice>}
      {plan && <KeyChangeDialog plan={plan} onChanged={noteChange} onClose={() => setPlan(undefined)} />}
    </section>
  );
}
