import { useMemo, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { flatsIn } from '../../../core/inspection/flats.ts';
import type { Transaction } from '../../../core/nist/transaction.ts';
import { goTo, hrefOf, useRoute } from '../../shared/route.ts';
import { useMaySend } from '../../shared/station/store.ts';
import { Notice } from '../../shared/ui/notice.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { Working } from '../../shared/ui/working.tsx';
import { enrol, type Enrolled } from './enrol.ts';

export function EnrolOffer({ transaction }: { transaction: Transaction }): ReactNode {
  const { t } = useTranslation();
  const flats = useMemo(() => flatsIn(transaction), [transaction]);
  const [work, setWork] = useState<{ abort: AbortController; done: number } | 'cancelling'>();
  const [outcome, setOutcome] = useState<Enrolled>();
  if (!useMaySend('IMM') || flats.length === 0) return null;

  async function start(): Promise<void> {
    const abort = new AbortController();
    abort.signal.addEventListener('abort', () => setWork('cancelling'));
    const { caseId, refusals } = await enrol(flats, abort.signal, (done) => setWork({ abort, done }));
    setWork(undefined);
    setOutcome({ caseId, refusals });
    const isStillWanted = !abort.signal.aborted && useRoute.getState().page === 'inspector';
    if (caseId && refusals.length === 0 && isStillWanted) goTo({ page: 'case', caseId, step: 'applicant' });
  }

  if (work === 'cancelling') return <Notice tone="info">{t('inspector.cancelling')}</Notice>;
  if (work)
    return (
      <Working
        label={t('inspector.enrolling', { count: flats.length })}
        fraction={flats.length > 1 ? work.done / flats.length : undefined}
        onCancel={() => work.abort.abort()}
      />
    );
  return (
    <>
      {outcome?.refusals.map(({ position, ...refusal }) => (
        <Notice key={position} tone="error">
          {t('app.finding', { place: t(`fingers.${position}`), message: problemText(t, refusal) })}
        </Notice>
      ))}
      {outcome?.caseId ? (
        <a href={hrefOf({ page: 'case', caseId: outcome.caseId, step: 'applicant' })}>
          {t('inspector.go-on')}
        </a>
      ) : (
        <button className="button primary" onClick={() => void start()}>
          {t('inspector.enrol', { count: flats.length })}
        </button>
      )}
    </>
  );
}
