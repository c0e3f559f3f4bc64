import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CASE_TYPES } from '../../core/cases/draft.ts';
import type { RetentionView } from '../../core/contract/retention.ts';
import { fail, type Result } from '../../core/result.ts';
import { MAX_RETENTION_DAYS, policySchema, type RetentionPolicy } from '../../core/retention/policy.ts';
import { host } from '../app/host.ts';
import { FormEnding } from '../backup/form-ending.tsx';
import { countIn, useTask } from '../backup/use-task.tsx';
import { Radios } from '../ui/choices.tsx';
import { Form } from '../ui/form.tsx';
import { TextInput } from '../ui/text-input.tsx';

export function PolicyForm({
  saved,
  onSaved,
}: {
  saved: RetentionPolicy;
  onSaved: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState<Partial<Record<string, string>>>({});
  const [action, setAction] = useState(saved.action);
  const [folder, setFolder] = useState(saved.folder);
  const task = useTask<RetentionView>();
  const textOf = (type: keyof RetentionPolicy['days']): string =>
    typed[type] ?? String(saved.days[type] ?? '');

  async function send(): Promise<Result<RetentionView>> {
    const days = { ...saved.days };
    for (const type of CASE_TYPES) {
      const period = textOf(type).trim() === '' ? null : countIn(textOf(type), MAX_RETENTION_DAYS);
      if (period === undefined) return fail('retention.bad-days', { type, max: MAX_RETENTION_DAYS });
      days[type] = period;
    }
    return host.saveRetention({ days, action, folder });
  }

  return (
    <Form className="card" onSubmit={async () => (await task.run(send))?.ok && onSaved()}>
      <h2>{t('retention.periods')}</h2>
      <p>{t('retention.periods-note')}</p>
      {CASE_TYPES.map((type) => (
        <TextInput
          key={type}
          id={`retention-${type}`}
          label={t('retention.days', { type })}
          value={textOf(type)}
          onChange={(text) => setTyped({ ...typed, [type]: text })}
        />
      ))}
      <Radios
        id="retention-action"
        label={t('retention.action')}
        value={action}
        choices={policySchema.shape.action.options.map((value) => ({
          value,
          label: t(`retention.actions.${value}`),
        }))}
        onChange={setAction}
      />
      {action === 'archive' && (
        <TextInput
          id="retention-folder"
          label={t('retention.folder')}
          note={t('backup.folder-note')}
          value={folder}
          onChange={setFolder}
        />
      )}
      <FormEnding
        failure={task.failure}
        success={task.value && t('retention.saved')}
        action={t('retention.save')}
      />
    </Form>
  );
}
