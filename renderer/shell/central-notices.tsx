import type { ReactNode } from 'react';
import type { CentralStatus } from '../../core/contract/central.ts';
import { DAY_MS } from '../../core/dates.ts';
import type { Problem } from '../../core/result.ts';
import { spelledInstant } from '../shared/format.ts';
import { useWording } from '../shared/language.ts';
import { useCentral, useSession } from '../shared/station/store.ts';
import { Notice, ProblemNotice } from '../shared/ui/notice.tsx';
import { useNow } from '../shared/clock.ts';

/** On every screen, signed in or not, so that no simulated result is taken for a real one. */
export function TrialBanner(): ReactNode {
  const { t } = useWording();
  if (!useCentral()?.isTrial) return null;
  return (
    <>
      <section className="training-banner trial" aria-label={t('central.trial-mark')}>
        <p className="training-words">
          <strong>{t('central.trial')}</strong>
        </p>
      </section>
      <div className="training-watermark trial" data-text={t('central.trial-mark')} aria-hidden />
    </>
  );
}

/** Why the server refuses this station, until it is given a new code. */
export function refusalOf(central?: CentralStatus): Problem | undefined {
  return central?.problems.find(({ code }) => ['central.revoked', 'central.no-certificate'].includes(code));
}

/** What will stop the work if nobody acts. A short outage will not. */
export function CentralWarnings(): ReactNode {
  const { t, language } = useWording();
  const { operator, settings } = useSession();
  const [central, now] = [useCentral(), useNow()];
  if (!central) return null;
  const allowedMs = (central.offlineDays ?? Infinity) * DAY_MS;
  const lastContact = Date.parse(central.lastContactAt ?? '');
  const isHalfGone = operator.isCentral && now.getTime() - lastContact > allowedMs / 2;
  return (
    <>
      <ProblemNotice problem={refusalOf(central)} />
      {settings.destination === '' && <Notice tone="warning">{t('central.no-destination')}</Notice>}
      {isHalfGone && (
        <Notice tone="warning">
          {t('central.offline-until', {
            when: spelledInstant(new Date(lastContact + allowedMs).toISOString(), language),
          })}
        </Notice>
      )}
    </>
  );
}
