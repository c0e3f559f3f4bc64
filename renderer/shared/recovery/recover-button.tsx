import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Recovery } from '../../../core/contract/backups.ts';
import type { Problem } from '../../../core/result.ts';
import { PasswordInput } from '../fields/password-inputs.tsx';
import { spelledInstant } from '../format.ts';
import { host } from '../host/host.ts';
import { useWording } from '../language.ts';
import { refreshStation, useSession } from '../station/store.ts';
import { Checkbox } from '../ui/choices.tsx';
import { FormDialog } from '../ui/form-dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { PathInput } from '../ui/path-input.tsx';
import { emptyFault, pathRefusalsAt, useRequest } from '../ui/use-request.ts';
import { WorkProgress } from '../ui/working.tsx';

interface Props {
  caseId: string;
  onRecovered?: (recovery: Recovery) => void;
}

/** Offers to recover a damaged case from a backup. */
export function RecoverButton(props: Props): ReactElement {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        {t('backup.recover.offer')}
      </button>
      {isOpen && <RecoveryDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function RecoveryDialog({ caseId, onRecovered, onClose }: Props & { onClose: () => void }): ReactElement {
  const { t, language } = useWording();
  const { rights } = useSession();
  const [isByFile, setByFile] = useState(false);
  const [file, setFile] = useState({ path: '', password: '' });
  /** When the only copy that was found last changed. Pressing again accepts it. */
  const [olderAt, setOlderAt] = useState<string>();
  const request = useRequest(
    isByFile ? { path: emptyFault(file.path), password: emptyFault(file.password) } : {},
    isByFile ? { ...pathRefusalsAt('path'), 'backup.backup.wrong-key': 'password' } : {},
  );

  function change(edit: () => void): void {
    edit();
    setOlderAt(undefined);
    request.forget();
  }

  async function recover(): Promise<Problem | undefined> {
    const answer = await host.recoverCase({
      caseId,
      file: isByFile ? file : undefined,
      acceptsOlder: !!olderAt,
    });
    if (!answer.ok) {
      if (answer.error.code === 'backup.only-older') setOlderAt(String(answer.error.params?.at));
      return answer.error;
    }
    await refreshStation();
    onRecovered?.(answer.value);
    return undefined;
  }

  return (
    <FormDialog
      title={t('backup.recover.title')}
      action={t(olderAt ? 'backup.recover.accept-older' : 'backup.recover.action')}
      danger={olderAt !== undefined}
      request={request}
      onSubmit={recover}
      onClose={onClose}
    >
      {olderAt ? (
        <Notice tone="warning">{t('backup.recover.older', { at: spelledInstant(olderAt, language) })}</Notice>
      ) : (
        <p>{t('backup.recover.lead')}</p>
      )}
      <Checkbox
        label={t('backup.recover.by-file')}
        checked={isByFile}
        onChange={(is) => change(() => setByFile(is))}
      />
      {isByFile && (
        <>
          <PathInput
            {...request.control('path')}
            list={rights.includes('administer') ? host.listFolder : undefined}
            extension=".efcd-backup"
            label={t('backup.path')}
            note={t('backup.path-note')}
            value={file.path}
            onChange={(path) => change(() => setFile({ ...file, path }))}
          />
          <PasswordInput
            request={request}
            label={t('backup.password')}
            value={file.password}
            onChange={(password) => change(() => setFile({ ...file, password }))}
          />
        </>
      )}
      {request.isBusy && (
        <WorkProgress
          label={t('backup.recover.working')}
          read={host.readRecoveryProgress}
          cancel={host.cancelRecovery}
        />
      )}
    </FormDialog>
  );
}
