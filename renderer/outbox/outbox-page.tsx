import { RefreshCw } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { OutboxState } from '../../core/contract/dialogue.ts';
import { spelledInstant } from '../app/format.ts';
import { useLanguage } from '../app/language.ts';
import { hrefOf } from '../app/route.ts';
import { Facts } from '../case-page/facts.tsx';
import { useSession } from '../station/store.ts';
import { Loading } from '../ui/loading.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { ReplyImport } from './reply-import.tsx';
import { exchangeNow, useOutbox } from './store.ts';
import { Tray } from './tray.tsx';

export function OutboxPage(): ReactElement {
  const { t } = useTranslation();
  const { state, problem } = useOutbox();
  return (
    <Page title={t('app.pages.outbox')} aside={state?.hasTransport && <ExchangeButton />}>
      <ProblemNotice problem={problem} />
      {state ? <Queue state={state} /> : !problem && <Loading />}
      <section className="card stack">
        <h2>{t('outbox.import.title')}</h2>
        <ReplyImport />
      </section>
      <Tray key={state?.inTray} />
    </Page>
  );
}

function ExchangeButton(): ReactElement {
  const { t } = useTranslation();
  const [isBusy, setBusy] = useState(false);

  function exchange(): void {
    setBusy(true);
    void exchangeNow().finally(() => setBusy(false));
  }

  return (
    <button className="button primary" aria-busy={isBusy} onClick={isBusy ? undefined : exchange}>
      <RefreshCw className={isBusy ? 'spin' : undefined} /> {t('outbox.send-now')}
    </button>
  );
}

function Queue({ state }: { state: OutboxState }): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
  const mayAdminister = useSession().rights.includes('administer');
  const { hasTransport, queued, oldestAt, lastSuccessAt, nextTryAt, problem } = state;
  const spelled = (instant?: string): string | undefined => instant && spelledInstant(instant, language);
  return (
    <section className="card stack">
      <Facts
        facts={[
          [t('outbox.queue'), t('outbox.waiting', { count: queued })],
          [t('outbox.oldest'), spelled(oldestAt)],
          [t('outbox.last-success'), spelled(lastSuccessAt) ?? t('outbox.never')],
          [t('outbox.next-try'), spelled(nextTryAt)],
        ]}
      />
      {problem && (
        <Notice tone="warning">
          <p>{t(problem.code, { ...problem.params })}</p>
          <p>{t('outbox.nothing-lost')}</p>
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
