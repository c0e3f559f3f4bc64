import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import { FormCard } from '../ui/form-card.tsx';
import { Page } from '../ui/page.tsx';
import { useRequest } from '../ui/use-request.ts';
import { newPasswordFaults, NewPasswordInputs, NO_NEW_PASSWORD } from './password-inputs.tsx';

interface Props {
  onChosen: (password: string) => Promise<Problem | undefined>;
  onCancel: () => void;
}

/** A password that an administrator has seen is good only for choosing another. */
export function ChoosePasswordPage({ onChosen, onCancel }: Props): ReactElement {
  const { t } = useTranslation();
  const [chosen, setChosen] = useState(NO_NEW_PASSWORD);
  const request = useRequest(newPasswordFaults(chosen), { 'access.same-password': 'new-password' });
  return (
    <Page title={t('account.choose-title')} width="narrow">
      <p className="lead">{t('account.choose-lead')}</p>
      <FormCard
        action={t('account.set-password')}
        request={request}
        onSubmit={() => onChosen(chosen.password)}
        onCancel={onCancel}
      >
        <NewPasswordInputs request={request} start value={chosen} onChange={setChosen} />
      </FormCard>
    </Page>
  );
}
