import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { PasswordInput } from '../../shared/fields/password-inputs.tsx';
import { host } from '../../shared/host/host.ts';
import { restore } from '../../shared/station/store.ts';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { PathInput } from '../../shared/ui/path-input.tsx';
import { emptyFault, pathRefusalsAt, useRequest } from '../../shared/ui/use-request.ts';
import { WorkProgress } from '../../shared/ui/working.tsx';

/** Takes the place of set-up, on a station that replaces another. */
export function RestorePage({ onBack }: { onBack: () => void }): ReactElement {
  const { t } = useTranslation();
  const [path, setPath] = useState('');
  const [password, setPassword] = useState('');
  const request = useRequest(
    { path: emptyFault(path), password: emptyFault(password) },
    { ...pathRefusalsAt('path'), 'backup.backup.other-file': 'path', 'backup.backup.wrong-key': 'password' },
  );
  const back = (
    <button type="button" className="link" onClick={onBack}>
      {t('backup.back')}
    </button>
  );
  return (
    <Page title={t('backup.restore-title')} width="narrow">
      <p className="lead">{t('backup.restore-note')}</p>
      <FormCard
        action={t('backup.restore')}
        request={request}
        aside={!request.isBusy && back}
        onSubmit={() => restore({ path, password })}
      >
        <PathInput
          {...request.control('path')}
          list={host.listFolderForRestore}
          extension=".efcd-backup"
          start
          label={t('backup.path')}
          note={t('backup.path-note')}
          value={path}
          onChange={setPath}
        />
        <PasswordInput
          request={request}
          label={t('backup.password')}
          value={password}
          onChange={setPassword}
        />
        {request.isBusy && (
          <WorkProgress
            label={t('backup.restoring')}
            read={host.readRestoreProgress}
            cancel={host.cancelRestore}
          />
        )}
      </FormCard>
    </Page>
  );
}
