import { useState, type ReactElement } from 'react';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import type { Problem } from '../../../core/result.ts';
import { MIN_PASSWORD_LENGTH } from '../../../core/station/accounts.ts';
import { checkAccount, checkSettings } from '../../../core/station/checks.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';
import { RestorePage } from '../../admin/backup/restore-page.tsx';
import { JoinForm } from '../../admin/central/join-form.tsx';
import { LanguageInput } from '../../admin/settings/language-input.tsx';
import { summaryEntries } from '../../shared/fields/finding-text.ts';
import { ItemInput } from '../../shared/fields/item-input.tsx';
import { repeatFault } from '../../shared/fields/password-inputs.tsx';
import { chooseLanguage, useWording } from '../../shared/language.ts';
import { IdentifierInputs } from '../../shared/settings/identifier-inputs.tsx';
import { setUp } from '../../shared/station/store.ts';
import { ErrorSummary, focusControl } from '../../shared/ui/error-summary.tsx';
import { FormEnding } from '../../shared/ui/form-ending.tsx';
import { Form } from '../../shared/ui/form.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';
import { TrainingOffer } from '../../workflows/training/training-offer.tsx';

const ACCOUNT_KEYS = ['name', 'username', 'password', 'repeat'] as const;

export function SetUpPage(): ReactElement {
  const { t, language } = useWording();
  const [account, setAccount] = useState({ name: '', username: '', password: '', repeat: '' });
  const [settings, setSettings] = useState(DEFAULT_SETTINGS);
  const [attempts, setAttempts] = useState(0);
  const [isRestoring, setRestoring] = useState(false);
  const request = useRequest({ password: undefined });

  const administrator = { name: account.name, username: account.username, password: account.password };
  const findings = checkSettings(settings);
  const faults = {
    ...checkAccount(administrator),
    repeat: repeatFault(account),
  };
  const textOf = (fault: Problem | undefined): string | undefined => fault && problemText(t, fault);
  const entries = [
    ...ACCOUNT_KEYS.filter((key) => faults[key]).map((key) => ({
      text: t('app.finding', { place: t(`account.${key}`), message: textOf(faults[key]) }),
      follow: () => focusControl(key),
    })),
    ...summaryEntries(t, findings),
  ];

  function submit(): void {
    if (entries.length > 0) setAttempts(attempts + 1);
    else void request.send(() => setUp(administrator, { ...settings, language }));
  }

  if (isRestoring) return <RestorePage onBack={() => setRestoring(false)} />;
  return (
    <Page title={t('settings.set-up')}>
      <TrainingOffer />
      <JoinForm purpose="join" />
      <p className="lead">{t('settings.set-up-lead')}</p>
      {attempts > 0 && <ErrorSummary entries={entries} attempts={attempts} />}
      <Form className="stack" onSubmit={submit}>
        <div className="columns">
          <section className="card">
            <h2>{t('account.administrator')}</h2>
            <ItemInput
              id="name"
              rule={FIELDS.NFT.items[0]!}
              label={t('account.name')}
              note={t('account.notes.name')}
              value={account.name}
              fault={faults.name}
              showErrors={attempts > 0}
              start
              onChange={(name) => setAccount({ ...account, name })}
            />
            {(['username', 'password', 'repeat'] as const).map((key) => (
              <TextInput
                key={key}
                id={key}
                type={key === 'username' ? 'text' : 'password'}
                autoComplete={key === 'username' ? 'off' : 'new-password'}
                label={t(`account.${key}`)}
                note={t(`account.notes.${key}`, { min: MIN_PASSWORD_LENGTH })}
                value={account[key]}
                error={(attempts > 0 ? textOf(faults[key]) : undefined) ?? request.control(key).error}
                onChange={(value) => setAccount({ ...account, [key]: value })}
              />
            ))}
          </section>
          <section className="card">
            <h2>{t('settings.station')}</h2>
            <IdentifierInputs
              settings={settings}
              findings={findings}
              showErrors={attempts > 0}
              onChange={(part) => setSettings({ ...settings, ...part })}
            />
            <LanguageInput value={language} onChange={chooseLanguage} />
          </section>
        </div>
        <FormEnding
          action={t('settings.finish')}
          request={request}
          aside={
            <button type="button" className="link" onClick={() => setRestoring(true)}>
              {t('backup.offer')}
            </button>
          }
        />
      </Form>
    </Page>
  );
}
