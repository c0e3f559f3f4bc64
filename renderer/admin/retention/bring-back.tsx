import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { AnswerOf } from '../../../core/host.ts';
import { host } from '../../shared/host/host.ts';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { PathInput } from '../../shared/ui/path-input.tsx';
import { emptyFault, ifOk, pathRefusalsAt, useRequest } from '../../shared/ui/use-request.ts';
import { WorkProgress } from '../../shared/ui/working.tsx';

export function BringBack(): ReactElement {
  const { t } = useTranslation();
  const [path, setPath] = useState('');
  const [outcome, setOutcome] = useState<AnswerOf<'restoreArchive'>>();
  const request = useRequest({ 'archive-path': emptyFault(path) }, pathRefusalsAt('archive-path'));
  return (
    <FormCard
      title={t('retention.archives')}
      action={t('retention.bring-back')}
      request={request}
      onSubmit={() => ifOk(host.restoreArchive({ path }), setOutcome)}
    >
      <PathInput
        {...request.control('archive-path')}
        list={host.listFolder}
        extension=".efcd-archive"
        label={t('retention.path')}
        note={t('retention.path-note')}
        value={path}
        onChange={setPath}
      />
      {request.isBusy && (
        <WorkProgress
          label={t('retention.bringing-back')}
          read={host.readArchiveProgress}
          cancel={host.cancelRestoreArchive}
        />
      )}
      {request.isDone && outcome && (
        <Notice tone={outcome.isStopped ? 'warning' : 'success'}>
          {outcome.isStopped && `${t('retention.bring-back-stopped')} `}
          {t('retention.brought-back', { ...outcome })}
        </Notice>
      )}
    </FormCard>
  );
}
