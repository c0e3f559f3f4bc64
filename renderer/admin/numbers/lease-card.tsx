import { useId, type ReactElement } from 'react';
import type { LeaseView } from '../../../core/contract/numbers.ts';
import { spelledDate, spelledInstant } from '../../shared/format.ts';
import { localeOf, useWording } from '../../shared/language.ts';
import { Facts } from '../../shared/ui/facts.tsx';

export function LeaseCard({ lease }: { lease: LeaseView }): ReactElement {
  const { t, language } = useWording();
  const titleId = useId();
  const { agency, mode, tcns, dcnsToday, lastsUntil, answeredAt } = lease;
  return (
    <section className="card" aria-labelledby={titleId}>
      <h2 id={titleId}>{`${agency} – ${t(`app.modes.${mode}`)}`}</h2>
      <Facts
        facts={[
          [t('leases.labels.tcns'), tcns.toLocaleString(localeOf(language))],
          [t('leases.labels.dcns'), dcnsToday.toLocaleString(localeOf(language))],
          [t('leases.labels.until'), lastsUntil ? spelledDate(lastsUntil, language) : t('leases.run-out')],
          [t('leases.labels.answered'), answeredAt && spelledInstant(answeredAt, language)],
        ]}
      />
    </section>
  );
}
