import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { BackupMade } from '../../core/contract/backups.ts';
import { host } from '../app/host.ts';
import { Form } from '../ui/form.tsx';
import { TextInput } from '../ui/text-input.tsx';
import { FormEnding } from './form-ending.tsx';
import { useNewPassword } from './new-password.tsx';
import { useTask } from './use-task.tsx';

export function BackupNow({ onBusy }: { onBusy: (isBusy: boolean) => void }): ReactElement {
  const { t } = useTranslation();
  const [folder, setFolder] = useState('');
  const { inputs, password, clear } = useNewPassword();
  const task = useTask<BackupMade>();

  const start = (): unknown =>
    task.run(async () => {
      if (!password.ok) return password;
      onBusy(true);
      const made = await host.createBackup({ folder, password: password.value });
      onBusy(false);
      if (made.ok) clear();
      return made;
    });

  return (
    <Form id="backup-now" className="card" onSubmit={start}>
      <h2>{t('backup.now')}</h2>
      <TextInput
        id="backup-folder"
        label={t('backup.folder')}
        note={t('backup.folder-note')}
        value={folder}
        onChange={setFolder}
      />
      {inputs}
      <FormEnding
        failure={task.failure}
        success={task.value && t('backup.made', { count: task.value.cases })}
        action={t('backup.now')}
      />
    </Form>
  );
}
