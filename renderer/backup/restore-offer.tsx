import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { host } from '../app/host.ts';
import { Form } from '../ui/form.tsx';
import { TextInput } from '../ui/text-input.tsx';
import { WorkProgress } from '../ui/work-progress.tsx';
import { useTask } from './use-task.tsx';
import './backup.css';

/** For the set-up page. It has a form of its own, so it cannot stand inside another. */
export function RestoreOffer(): ReactElement {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  const [path, setPath] = useState('');
  const [password, setPassword] = useState('');
  const task = useTask<unknown>();

  async function restore(): Promise<void> {
    if ((await task.run(() => host.restoreBackup({ path, password })))?.ok) location.reload();
  }

  return (
    <div className="upkeep">
      <p>
        <button type="button" className="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {t('backup.offer')}
        </button>
      </p>
      {isOpen && (
        <Form id="restore" className="card" onSubmit={restore}>
          <p>{t('backup.restore-note')}</p>
          <TextInput id="restore-path" label={t('backup.path')} value={path} onChange={setPath} />
          <TextInput
            id="restore-password"
            type="password"
            label={t('backup.password')}
            value={password}
            onChange={setPassword}
          />
          {task.failure}
          {task.isBusy && (
            <WorkProgress
              label={t('backup.restoring')}
              read={host.readRestoreProgress}
              cancel={host.cancelRestore}
            />
          )}
          <div className="actions">
            <button className="button primary">{t('backup.restore')}</button>
          </div>
        </Form>
      )}
    </div>
  );
}
