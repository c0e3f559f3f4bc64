import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CASE_TYPES, type CaseType } from '../../../core/case-types.ts';
import {
  MAX_RETENTION_DAYS,
  policySchema,
  type RetentionPolicy,
} from '../../../core/cases/retention/policy.ts';
import type { RetentionView } from '../../../core/contract/retention.ts';
import type { Problem } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { Radios } from '../../shared/ui/choices.tsx';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { PathInput } from '../../shared/ui/path-input.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { countFault, ifOk, pathRefusalsAt, useRequest } from '../../shared/ui/use-request.ts';

interface Props {
  saved: RetentionPolicy;
  onSaved: (view: RetentionView) => void;
}

type Typed = Partial<Record<CaseType, string>> & Omit<RetentionPolicy, 'days'>;

export function PolicyForm({ saved, onSaved }: Props): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState<Typed>({ action: saved.action, folder: saved.folder });
  const { action, folder } = typed;
  const textOf = (type: CaseType): string => typed[type] ?? String(saved.days[type] ?? '');
  const faults = CASE_TYPES.filter((type) => textOf(type).trim() !== '').map(
    (type) => [`days-${type}`, countFault(textOf(type), MAX_RETENTION_DAYS)] as const,
  );
  const request = useRequest(Object.fromEntries(faults), pathRefusalsAt('archive-folder'));

  function change(part: Partial<Typed>): void {
    setTyped({ ...typed, ...part });
    request.forget();
  }

  function save(): Promise<Problem | undefined> {
    const days = { ...saved.days };
    for (const type of CASE_TYPES) days[type] = Number(textOf(type)) || null;
    return ifOk(host.saveRetention({ days, action, folder }), onSaved);
  }

  return (
    <FormCard
      title={t('retention.periods')}
      lead={t('retention.periods-note')}
      action={t('retention.save')}
      success={t('retention.saved')}
      request={request}
      onSubmit={save}
    >
      <div className="items">
        {CASE_TYPES.map((type) => (
          <TextInput
            key={type}
            {...request.control(`days-${type}`)}
            label={t(`cases.types.${type}`)}
            note={t(textOf(type).trim() === '' ? 'retention.indefinitely' : 'retention.days')}
            value={textOf(type)}
            onChange={(text) => change({ [type]: text })}
          />
        ))}
      </div>
      <Radios
        id="retention-action"
        label={t('retention.action')}
        note={t(`retention.effects.${action}`)}
        value={action}
        choices={policySchema.shape.action.options.map((value) => ({
          value,
          label: t(`retention.actions.${value}`),
        }))}
        onChange={(chosen) => change({ action: chosen })}
      />
      {action === 'archive' && (
        <PathInput
          {...request.control('archive-folder')}
          list={host.listFolder}
          label={t('retention.folder')}
          note={t('backup.folder-note')}
          value={folder}
          onChange={(text) => change({ folder: text })}
        />
      )}
    </FormCard>
  );
}
