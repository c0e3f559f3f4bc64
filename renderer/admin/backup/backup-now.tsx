import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { BackupMade } from '../../../core/contract/backups.ts';
import type { Problem } from '../../../core/result.ts';
import { NO_NEW_PASSWORD } from '../../shared/fields/password-inputs.tsx';
import { host } from '../../shared/host/host.ts';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { emptyFault, ifOk, pathRefusalsAt, useRequest } from '../../shared/ui/use-request.ts';
import { FolderInput, passwordFaults, PasswordInputs } from './backup-inputs.tsx';

interface Props {
  usualFolder?: string;
  onBusy: (isBusy: boolean) => void;
}

export function BackupNow({ usualFolder = '', onBusy }: Props): ReactElement {
  const { t } = useTranslation();
  const [folder, setFolder] = useState(usualFolder);
  const [chosen, setChosen] = useState(NO_NEW_PASSWORD);
  const [made, setMade] = useState<BackupMade>();
  const request = useRequest(
    { 'backup-folder': emptyFault(folder), ...passwordFaults('backup', chosen) },
    pathRefusalsAt('backup-folder'),
  );

  async function backUp(): Promise<Problem | undefined> {
    onBusy(true);
    const refusal = await ifOk(host.createBackup({ folder, password: chosen.password }), setMade);
    onBusy(false);
    if (!refusal) setChosen(NO_NEW_PASSWORD);
    return refusal;
  }

  return (
    <FormCard
      title={t('backup.once')}
      action={t('backup.now')}
      success={made && t(made.damaged ? 'backup.made-partly' : 'backup.made', { count: made.cases })}
      request={request}
      onSubmit={backUp}
    >
      <FolderInput form="backup" request={request} value={folder} onChange={setFolder} />
      <PasswordInputs form="backup" request={request} value={chosen} onChange={setChosen} />
    </FormCard>
  );
}
