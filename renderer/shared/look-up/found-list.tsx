import type { ReactElement } from 'react';
import type { Found, FoundTransaction } from '../../../core/cases/dialogue/look-up.ts';
import { spelledDate, spelledInstant } from '../format.ts';
import { useWording } from '../language.ts';
import { Facts } from '../ui/facts.tsx';
import { Badge, Notice, type Tone } from '../ui/notice.tsx';
import { HolderList, Person } from './holder-list.tsx';

const TONES: Readonly<Record<FoundTransaction['outcome'], Tone>> = {
  pending: 'info',
  // The result may be a match or a failed verification, which a tick would hide.
  answered: 'info',
  rejected: 'error',
  recalled: 'warning',
  bounced: 'error',
};

export function FoundList({ found: { transactions, files } }: { found: Found }): ReactElement {
  const { t, language } = useWording();
  return (
    <>
      {transactions.map((transaction, index) => (
        <Transaction key={index} transaction={transaction} />
      ))}
      {files.map((file) => {
        const end = spelledDate(
          file.enrolments.find(({ fields }) => fields.RDA)?.fields.RDA?.[0]?.[0] ?? '',
          language,
        );
        return (
          <HolderList key={file.fileNumber} fileNumber={file.fileNumber} file={file}>
            {end && <p className="lead">{t('lookup.retained', { end })}</p>}
            {file.isInDoubt && <Notice tone="warning">{t('lookup.in-doubt')}</Notice>}
          </HolderList>
        );
      })}
    </>
  );
}

function Transaction({ transaction }: { transaction: FoundTransaction }): ReactElement {
  const { t, language } = useWording();
  const { type, outcome, identity, tcn, dcn, fileNumbers, station, at } = transaction;
  return (
    <section className="card stack">
      <div className="page-heading">
        <h2>{t(`cases.types.${type}`)}</h2>
        <Badge tone={TONES[outcome]}>{t(`lookup.outcomes.${outcome}`)}</Badge>
      </div>
      {identity && <Person identity={identity} />}
      <Facts
        facts={[
          [t('audit.details.tcn'), tcn],
          [t('audit.details.dcn'), dcn],
          [t('audit.values.file'), fileNumbers.join(', ')],
          [t('lookup.station'), station],
          [t('lookup.received'), spelledInstant(at, language)],
        ]}
      />
    </section>
  );
}
