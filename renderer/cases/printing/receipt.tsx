import type { ReactElement } from 'react';
import { eventsOf, type Case } from '../../../core/cases/case.ts';
import { spelledDate } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { Facts } from '../../shared/ui/facts.tsx';
import { caseFacts } from '../summary/case-facts.ts';

/** For the applicant to keep, so it is the same whatever the replies: even a file number could tell of a match. */
export function Receipt({ record }: { record: Case }): ReactElement {
  const { t, language } = useWording();
  const typed = (mnemonic: string): string => record.draft.fields[mnemonic]?.[0]?.[0] ?? '';
  const unanswered = { ...record, events: eventsOf(record, 'packet-built') };
  return (
    <div className="receipt stack">
      <h1>{t('print.receipt')}</h1>
      <p>{t('print.receipt-lead')}</p>
      <Facts
        facts={[
          ...caseFacts(unanswered, t, language),
          [t('rcmp.fields.DPR'), spelledDate(typed('DPR'), language) ?? typed('DPR')],
          [t('rcmp.fields.FPCL'), typed('FPCL')],
        ]}
      />
      <p>{t('print.receipt-note')}</p>
    </div>
  );
}
