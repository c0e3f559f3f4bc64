import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import {
  MAX_BACKUP_HOURS,
  MAX_BACKUPS_KEPT,
  type BackupSchedule,
  type BackupsView,
} from '../../core/contract/backups.ts';
import { fail, type Result } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { Checkbox } from '../ui/choices.tsx';
import { Form } from '../ui/form.tsx';
import { TextInput } from '../ui/text-input.tsx';
import { FormEnding } from './form-ending.tsx';
import { useNewPassword } from './new-password.tsx';
import { countIn, useTask } from './use-task.tsx';

const USUAL: BackupSchedule = { folder: '', everyHours: 24, keep: 7 };

export function ScheduleForm({
  saved,
  onSaved,
}: {
  saved?: BackupSchedule;
  onSaved: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const initial = saved ?? USUAL;
  const [isOn, setOn] = useState(saved !== undefined);
  const [folder, setFolder] = useState(initial.folder);
  const [hours, setHours] = useState(String(initial.everyHours));
  const [kept, setKept] = useState(String(initial.keep));
  const { inputs, password, clear } = useNewPassword(saved !== undefined);
  const task = useTask<BackupsView>();

  async function send(): Promise<Result<BackupsView>> {
    if (!isOn) return host.scheduleBackups({ schedule: null });
    const everyHours = countIn(hours, MAX_BACKUP_HOURS);
    const keep = countIn(kept, MAX_BACKUPS_KEPT);
    if (!everyHours) return fail('backup.bad-hours', { max: MAX_BACKUP_HOURS });
    if (!keep) return fail('backup.bad-keep', { max: MAX_BACKUPS_KEPT });
    if (!password.ok) return password;
    const schedule = { folder, everyHours, keep };
    return host.scheduleBackups({ schedule, ...(password.value && { password: password.value }) });
  }

  async function save(): Promise<void> {
    if (!(await task.run(send))?.ok) return;
    clear();
    onSaved();
  }

  return (
    <Form id="backup-schedule" className="card" onSubmit={save}>
      <h2>{t('backup.schedule')}</h2>
      <Checkbox label={t('backup.scheduled')} checked={isOn} onChange={setOn} />
      {isOn && (
        <>
          <TextInput
            id="schedule-folder"
            label={t('backup.folder')}
            note={t('backup.folder-note')}
            value={folder}
            onChange={setFolder}
          />
          <TextInput id="schedule-hours" label={t('backup.hours')} value={hours} onChange={setHours} />
          <TextInput id="schedule-keep" label={t('backup.keep')} value={kept} onChange={setKept} />
          {inputs}
        </>
      )}
      <FormEnding
        failure={task.failure}
        success={task.value && t('backup.schedule-saved')}
        action={t('backup.save-schedule')}
      />
    </Form>
  );
}
