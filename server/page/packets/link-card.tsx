import type { ReactElement } from 'react';
import { isStopped } from '../../../core/station/transport/stop.ts';
import { spelledInstant } from '../../../renderer/shared/format.ts';
import { localeOf, useWording } from '../../../renderer/shared/language.ts';
import { Facts } from '../../../renderer/shared/ui/facts.tsx';
import { Badge, ProblemNotice, type Tone } from '../../../renderer/shared/ui/notice.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { LinkState } from '../../packets/link-states.ts';
import { call } from '../shared/call.ts';
import { useUser } from '../shared/user.ts';

function conditionOf({ kind, isPaused, problem }: LinkState): [Tone, string] {
  if (kind === 'none') return ['info', 'none'];
  if (isStopped(problem)) return ['error', 'stopped'];
  if (isPaused) return ['warning', 'paused'];
  return problem ? ['error', 'failing'] : ['success', 'working'];
}

export function LinkCard({ link, onChanged }: { link: LinkState; onChanged: () => void }): ReactElement {
  const { t, language } = useWording();
  const { mode, kind, isPaused, lastSuccessAt, oldestHeldAt } = link;
  const [tone, condition] = conditionOf(link);
  const request = useRequest();
  const toggle = (): void =>
    void request.send(() => ifOk(call(isPaused ? 'resumeLink' : 'pauseLink', { mode }), onChanged));
  const retry = (): void => void request.send(() => ifOk(call('retryLink', { mode }), onChanged));
  return (
    <section className="card stack" aria-labelledby={mode}>
      <h2 id={mode}>
        {t(`app.modes.${mode}`)} <Badge tone={tone}>{t(`packets-console.conditions.${condition}`)}</Badge>
      </h2>
      <Facts
        facts={[
          [t('transport.labels.kind'), kind === 'none' ? undefined : t(`transport.kinds.${kind}`)],
          [t('packets-console.queue.held'), link.held.toLocaleString(localeOf(language))],
          [t('outbox.oldest'), oldestHeldAt && spelledInstant(oldestHeldAt, language)],
          [t('outbox.last-success'), lastSuccessAt && spelledInstant(lastSuccessAt, language)],
        ]}
      />
      <ProblemNotice problem={request.refusal ?? link.problem} />
      {isPaused && <p>{t('packets-console.queue.paused')}</p>}
      {useUser().rights.includes('operate') && (
        <div className="actions">
          {isStopped(link.problem) && (
            <button className="button primary" aria-busy={request.isBusy} onClick={retry}>
              {t('outbox.try-again')}
              <span className="visually-hidden"> {t(`app.modes.${mode}`)}</span>
            </button>
          )}
          <button
            className={isPaused ? 'button primary' : 'button'}
            aria-busy={request.isBusy}
            onClick={toggle}
          >
            {t(isPaused ? 'packets-console.queue.resume' : 'packets-console.queue.pause')}
            <span className="visually-hidden"> {t(`app.modes.${mode}`)}</span>
          </button>
        </div>
      )}
    </section>
  );
}
