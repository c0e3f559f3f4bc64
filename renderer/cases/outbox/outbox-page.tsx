import { RefreshCw } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { OutboxState } from '../../../core/contract/dialogue.ts';
import { isStopped } from '../../../core/station/transport/stop.ts';
import { spelledInstant } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { hrefOf } from '../../shared/route.ts';
import { useSession } from '../../shared/station/store.ts';
import { Facts } from '../../shared/ui/facts.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { Notice, ProblemNotice, ProblemWords } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { useListedCases } from '../worklist/listed-cases.ts';
import { ReplyImport } from './reply-import.tsx';
import { exchangeNow, useOutbox } from './store.ts';
import { Tray } from './tray.tsx';

export function OutboxPage(): ReactElement {
  const { t } = useTranslation();
  const { state, problem } = useOutbox();
  const [isExchanging, setExchanging] = useState(false);

  // No Cancel: a send that is cut short may or may not have arrived.
  function exchange(): void {
    if (isExchanging) return;
    setExchanging(true);
    void exchangeNow().finally(() => setExchanging(false));
  }

  const button = (
    <button className="button primary" aria-busy={isExchanging} onClick={exchange}>
      <RefreshCw className={isExchanging ? 'spin' : undefined} />{' '}
      {t(isStopped(state?.problem) ? 'outbox.try-again' : 'outbox.send-now')}
    </button>
  );
  return (
    <Page title={t('app.pages.outbox')} aside={state?.hasTransport && button}>
      <ProblemNotice problem={problem} />
      {state ? <Queue state={state} /> : !problem && <Loading />}
      {isExchanging && <Notice tone="info">{t('outbox.exchanging')}</Notice>}
      <section className="card stack">
        <h2>{t('outbox.import.title')}</h2>
        <p className="lead">{t('outbox.import.help')}</p>
        <div className="actions">
          <ReplyImport />
        </div>
      </section>
      <Tray key={state?.inTray} />
    </Page>
  );
}

function Queue({ state }: { state: OutboxState }): ReactElement {
  const { t, language } = useWording();
  const mayAdminister = useSession().rights.includes('administer');
  const { hasTransport, viaServer, queued, oldestAt, lastSuccessAt, nextTryAt, problem } = state;
  const held = useListedCases().filter(({ status }) => status === 'held').length;
  const spelled = (instant?: string): string | undefined => instant && spelledInstant(instant, language);
  return (
    <section className="card stack">
      <Facts
        facts={[
          [t('outbox.queue'), t('outbox.waiting', { count: queued })],
          [t('outbox.oldest'), spelled(oldestAt)],
          [t('cases.statuses.held'), viaServer && t('outbox.held', { count: held })],
          [
            t('outbox.last-success'),
            hasTransport ? (spelled(lastSuccessAt) ?? t('outbox.never')) : undefined,
          ],
          [t('outbox.next-try'), spelled(nextTryAt)],
        ]}
      />
      {problem && (
        <Notice tone="warning">
          <p>
            <ProblemWords problem={problem} />
          </p>
          {isStopped(problem) ? (
            <p>
              {t('outbox.stopped')}{' '}
              {mayAdminister && <a href={hrefOf({ page: 'transport' })}>{t('outbox.correct')}</a>}
            </p>
          ) : (
            <p>{t('outbox.nothing-lost')}</p>
          )}
        </Notice>
      )}
      {!hasTransport && (
        <Notice tone="info">
          {t('outbox.no-transport')}{' '}
          {mayAdminister && <a href={hrefOf({ page: 'transport' })}>{t('outbox.set-up')}</a>}
        </Notice>
      )}
    </section>
  );
}
