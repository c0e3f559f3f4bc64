import { useState, type ReactElement } from 'react';
import type { RetentionPolicy } from '../../../core/cases/retention/policy.ts';
import type { DueCase, RetentionPreview, RetentionRun } from '../../../core/contract/retention.ts';
import { spelledInstant } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { useSession } from '../../shared/station/store.ts';
import { Confirmation } from '../../shared/ui/confirmation.tsx';
import { Refusal } from '../../shared/ui/form-ending.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { WorkProgress } from '../../shared/ui/working.tsx';
import { openWorklist } from '../../shared/worklist/store.ts';

const MAX_LISTED = 50;

function DueList({ due }: { due: DueCase[] }): ReactElement {
  const { t, language } = useWording();
  return (
    <ul>
      {due.slice(0, MAX_LISTED).map(({ caseId, type, tcn, since }) => (
        <li key={caseId}>{t('retention.due-case', { type, tcn, at: spelledInstant(since, language) })}</li>
      ))}
      {due.length > MAX_LISTED && <li>{t('retention.more', { count: due.length - MAX_LISTED })}</li>}
    </ul>
  );
}

interface Props {
  action: RetentionPolicy['action'];
  onRun: () => void;
}

export function DueCases({ action, onRun }: Props): ReactElement {
  const { t, language } = useWording();
  const session = useSession();
  const [isAsking, setAsking] = useState(false);
  const [answer, setAnswer] = useState<RetentionPreview | RetentionRun>();
  const request = useRequest();
  const preview = request.isDone && answer && 'due' in answer ? answer : undefined;
  const run = request.isDone && answer && 'removed' in answer ? answer : undefined;
  const label = t(`retention.run.${action}`, { count: preview?.due.length ?? 0 });

  async function remove({ asOf }: RetentionPreview): Promise<void> {
    setAsking(false);
    await request.send(() => ifOk(host.runRetention({ asOf }), setAnswer));
    // Even a run that failed may have removed some, so the worklist is compared with the vault again.
    if (session.rights.includes('view-cases')) openWorklist(session);
    onRun();
  }

  return (
    <section className="card stack">
      <h2>{t('retention.due')}</h2>
      <p className="lead">{t('retention.due-note')}</p>
      <Refusal request={request} />
      {request.isBusy && (
        <WorkProgress
          label={t('retention.going-through')}
          read={host.readRetentionProgress}
          cancel={host.cancelRetention}
        />
      )}
      {preview &&
        (preview.due.length > 0 ? (
          <DueList due={preview.due} />
        ) : (
          <Notice tone="info">{t('retention.none-due')}</Notice>
        ))}
      {run && (
        <Notice tone={run.isStopped ? 'warning' : 'success'}>
          {run.isStopped && `${t('retention.stopped')} `}
          {t('retention.removed', { count: run.removed.length })}{' '}
          {run.archive && t('retention.archived-to', { path: run.archive })}
        </Notice>
      )}
      <div className="actions">
        <button
          type="button"
          className="button"
          onClick={() => void request.send(() => ifOk(host.previewRetention(), setAnswer))}
        >
          {t('retention.preview')}
        </button>
        {preview && preview.due.length > 0 && (
          <button type="button" className="button danger" onClick={() => setAsking(true)}>
            {label}
          </button>
        )}
      </div>
      {isAsking && preview && (
        <Confirmation
          title={t('retention.confirm')}
          action={label}
          onConfirm={() => void remove(preview)}
          onCancel={() => setAsking(false)}
        >
          <p>{t('retention.check-clock', { at: spelledInstant(preview.asOf, language) })}</p>
          <p>{t(`retention.effects.${action}`)}</p>
        </Confirmation>
      )}
    </section>
  );
}
