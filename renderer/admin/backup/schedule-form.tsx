import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_BACKUP_HOURS, MAX_BACKUPS_KEPT, type BackupSchedule } from '../../../core/contract/backups.ts';
import type { Problem } from '../../../core/result.ts';
import { NO_NEW_PASSWORD } from '../../shared/fields/password-inputs.tsx';
import { host } from '../../shared/host/host.ts';
import { Checkbox } from '../../shared/ui/choices.tsx';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { countFault, emptyFault, ifOk, pathRefusalsAt, useRequest } from '../../shared/ui/use-request.ts';
import { FolderInput, passwordFaults, PasswordInputs } from './backup-inputs.tsx';

const USUAL: BackupSchedule = { folder: '', everyHours: 24, keep: 7 };

interface Props {
  saved?: BackupSchedule;
  needsPassword?: boolean;
  onSaved: () => void;
}

export function ScheduleForm({ saved, needsPassword, onSaved }: Props): ReactElement {
  const { t } = useTranslation();
  const { folder, everyHours, keep } = saved ?? USUAL;
  const isHeld = saved !== undefined && !needsPassword;
  const [typed, setTyped] = useState({
    isOn: saved !== undefined,
    folder,
    hours: String(everyHours),
    keep: String(keep),
  });
  const [chosen, setChosen] = useState(NO_NEW_PASSWORD);
  const faults = {
    'schedule-folder': emptyFault(typed.folder),
    'schedule-hours': countFault(typed.hours, MAX_BACKUP_HOURS),
    'schedule-keep': countFault(typed.keep, MAX_BACKUPS_KEPT),
    ...passwordFaults('schedule', chosen, isHeld),
  };
  const request = useRequest(typed.isOn ? faults : {}, pathRefusalsAt('schedule-folder'));

  function change(part: Partial<typeof typed>): void {
    setTyped({ ...typed, ...part });
    request.forget();
  }

  function save(): Promise<Problem | undefined> {
    const schedule = { folder: typed.folder, everyHours: Number(typed.hours), keep: Number(typed.keep) };
    const wanted = typed.isOn ? { schedule, password: chosen.password || undefined } : { schedule: null };
    return ifOk(host.scheduleBackups(wanted), () => {
      setChosen(NO_NEW_PASSWORD);
      onSaved();
    });
  }

  return (
    <FormCard
      title={t('backup.schedule')}
      action={t('backup.save-schedule')}
      success={t('backup.schedule-saved')}
      request={request}
      onSubmit={save}
    >
      <Checkbox label={t('backup.scheduled')} checked={typed.isOn} onChange={(isOn) => change({ isOn })} />
      {typed.isOn && (
        <>
          <FolderInput
            form="schedule"
            request={request}
            value={typed.folder}
            onChange={(text) => change({ folder: text })}
          />
          <div className="columns">
            {(['hours', 'keep'] as const).map((name) => (
              <TextInput
                key={name}
                {...request.control(`schedule-${name}`)}
                label={t(`backup.${name}`)}
                value={typed[name]}
                onChange={(text) => change({ [name]: text })}
              />
            ))}
          </div>
          <PasswordInputs
            form="schedule"
            request={request}
            isHeld={isHeld}
            value={chosen}
            onChange={setChosen}
          />
        </>
      )}
    </FormCard>
  );
}
