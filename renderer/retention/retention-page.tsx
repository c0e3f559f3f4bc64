import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { RetentionView } from '../../core/contract/retention.ts';
import type { AnswerOf } from '../../core/host.ts';
import type { Result } from '../../core/result.ts';
import { spelledInstant } from '../app/format.ts';
import { host } from '../app/host.ts';
import { useLanguage } from '../app/language.ts';
import { UpkeepPage } from '../backup/upkeep-page.tsx';
import { useTask } from '../backup/use-task.tsx';
import { Form } from '../ui/form.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { TextInput } from '../ui/text-input.tsx';
import { WorkProgress } from '../ui/work-progress.tsx';
import { DueCases } from './due-cases.tsx';
import { PolicyForm } from './policy-form.tsx';

function Standing({ lastRun, clockJumpedFrom }: RetentionView): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
  return (
    <>
      {clockJumpedFrom && (
        <Notice tone="warning">
          {t('retention.clock-jumped', { at: spelledInstant(clockJumpedFrom, language) })}
        </Notice>
      )}
      {lastRun && (
        <Notice tone="info">
          {t('retention.last', { at: spelledInstant(lastRun.at, language), removed: lastRun.removed })}
          {lastRun.isStopped && ` ${t('retention.last-stopped')}`}
        </Notice>
      )}
      <ProblemNotice problem={lastRun?.problem} />
    </>
  );
}

function BringBack(): ReactElement {
  const { t } = useTranslation();
  const [path, setPath] = useState('');
  const task = useTask<AnswerOf<'restoreArchive'>>();
  return (
    <Form className="card" onSubmit={() => task.run(() => host.restoreArchive({ path }))}>
      <h2>{t('retention.archives')}</h2>
      <TextInput id="archive-path" label={t('retention.path')} value={path} onChange={setPath} />
      {task.failure}
      {task.isBusy && (
        <WorkProgress
          label={t('retention.bringing-back')}
          read={host.readArchiveProgress}
          cancel={host.cancelRestoreArchive}
        />
      )}
      {task.value && (
        <Notice tone={task.value.isStopped ? 'warning' : 'success'}>
          {task.value.isStopped && `${t('retention.bring-back-stopped')} `}
          {t('retention.brought-back', { ...task.value })}
        </Notice>
      )}
      <div className="actions">
        <button className="button">{t('retention.bring-back')}</button>
      </div>
    </Form>
  );
}

export function RetentionPage(): ReactElement {
  const { t } = useTranslation();
  const [view, setView] = useState<Result<RetentionView>>();
  const refresh = useCallback(() => void host.readRetention().then(setView), []);
  useEffect(refresh, [refresh]);

  return (
    <UpkeepPage title={t('app.pages.retention')} view={view}>
      {(standing) => (
        <>
          <Standing {...standing} />
          <div className="columns">
            <PolicyForm saved={standing.policy} onSaved={refresh} />
            <div className="stack">
              {/* A preview holds only for the policy that it was made under. */}
              <DueCases
                key={JSON.stringify(standing.policy)}
                action={standing.policy.action}
                onRun={refresh}
              />
              <BringBack />
            </div>
          </div>
        </>
      )}
    </UpkeepPage>
  );
}
