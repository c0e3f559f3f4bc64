import { BellRing, Inbox } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { mayHandle } from '../../core/station/roles.ts';
import type { CaseSummary } from '../../core/worklist/summary.ts';
import { useOutbox } from '../cases/outbox/store.ts';
import { MatchBadge } from '../cases/results/marks.tsx';
import { caseName } from '../cases/summary/case-facts.ts';
import { StatusBadge } from '../cases/summary/status-badge.tsx';
import { useCasesNeedingAttention } from '../cases/worklist/listed-cases.ts';
import { hrefOf, useRoute } from '../shared/route.ts';
import { useSession } from '../shared/station/store.ts';
import { Spoken } from '../shared/ui/spoken.tsx';

const newsKey = ({ id, latestNews }: CaseSummary): string => `${id}/${latestNews}`;

/** The cases whose latest news the officer has neither opened nor dismissed, gravest first. */
function useUnseenCases(openId: string | undefined): [CaseSummary[], () => void] {
  const session = useSession();
  const [seen, setSeen] = useState<ReadonlySet<string>>(new Set());
  // An officer began the correction, so it need not be announced.
  const unseen = useCasesNeedingAttention().filter(
    (each) => each.attention !== 'correcting' && mayHandle(session, each.type) && !seen.has(newsKey(each)),
  );
  const see = (cases: CaseSummary[]): void => setSeen(new Set([...seen, ...cases.map(newsKey)]));
  const open = unseen.find(({ id }) => id === openId);
  if (open) see([open]);
  return [unseen, () => see(unseen)];
}

/** How many items the tray holds, if it has grown since the officer last saw it, and otherwise none. */
function useUnseenTray(isShown: boolean): [number, () => void] {
  const inTray = useOutbox(({ state }) => state?.inTray ?? 0);
  const [seen, setSeen] = useState(0);
  if (inTray < seen || (isShown && inTray > seen)) setSeen(inTray);
  return [inTray > seen ? inTray : 0, () => setSeen(inTray)];
}

/** One badge only, so that the bar keeps to a line. */
function GravestBadge({ summary }: { summary: CaseSummary }): ReactElement {
  const match = summary.concern === 'other-identity' ? summary.concern : summary.matchedFiles?.[0];
  return match ? <MatchBadge match={match} /> : <StatusBadge state={summary} type={summary.type} />;
}

/**
 * Tells of replies on every page, without taking the focus. It starts afresh at each sign-in and unlock,
 * so it also tells of what came meanwhile.
 */
export function Announcements(): ReactElement {
  const { t } = useTranslation();
  const route = useRoute();
  const [cases, dismissCases] = useUnseenCases(route.page === 'case' ? route.caseId : undefined);
  const [inTray, dismissTray] = useUnseenTray(route.page === 'outbox');
  const [first] = cases;
  const bar = useRef<HTMLElement>(null);
  // On a case's page, it must not be taken for news of the person at the counter.
  const lead = t(route.page === 'case' ? 'app.news.another-case' : 'app.news.case');
  const more = cases.length > 1 && t('app.news.more', { count: cases.length - 1 });
  const tray = inTray > 0 && t('app.news.tray', { count: inTray });
  // No name or result is read aloud, as an applicant may be within earshot.
  const spoken = [first && t('app.news.spoken', { count: cases.length }), tray].filter(Boolean).join(' ');

  function dismiss(): void {
    if (bar.current?.contains(document.activeElement)) document.querySelector('h1')?.focus();
    dismissCases();
    dismissTray();
  }

  return (
    <>
      <Spoken text={spoken} />
      {spoken && (
        <section ref={bar} className="announcements" aria-label={t('app.news.title')}>
          {first && (
            <p>
              <BellRing /> <strong>{lead}</strong> <span>{caseName(t, first)}</span>{' '}
              <GravestBadge summary={first} />{' '}
              <a href={hrefOf({ page: 'case', caseId: first.id, step: 'applicant' })}>{t('app.news.open')}</a>{' '}
              {more && <a href={hrefOf({ page: 'cases' })}>{more}</a>}
            </p>
          )}
          {tray && (
            <p>
              <Inbox /> <a href={hrefOf({ page: 'outbox' })}>{tray}</a>
            </p>
          )}
          <button className="link" onClick={dismiss}>
            {t('app.news.dismiss')}
          </button>
        </section>
      )}
    </>
  );
}
