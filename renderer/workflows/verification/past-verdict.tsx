import { History } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { traitsOf } from '../../../core/case-types.ts';
import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { fileNumberOf } from '../../../core/cases/dialogue/replies.ts';
import { spelledInstant } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { Facts } from '../../shared/ui/facts.tsx';
import { useAsync } from '../../shared/ui/use-async.ts';
import { findCases } from '../../shared/worklist/store.ts';
import { fileNumberIn } from './edits.ts';
import type { Verdict } from './verdict.ts';

/** Every name under which this station has enrolled someone on the file. */
async function namesOnFile(number: string): Promise<string> {
  const found = await findCases(number);
  const enrolments = found.filter(({ type, fileNumber }) => traitsOf(type).enrols && fileNumber === number);
  return [...new Set(enrolments.map(({ name }) => name))].join(' / ');
}

/** Has none of a current verdict's size, colour or shape, and says first whose it was. */
export function PastVerdict({ record, verdict }: { record: Case; verdict: Verdict }): ReactElement {
  const { t, language } = useWording();
  const number = fileNumberIn(record.draft);
  const fileNumber = fileNumberOf(record) ?? number;
  const names = useAsync(useCallback(() => namesOnFile(fileNumber), [fileNumber]));
  const at = spelledInstant(latestPacket(record)!.at, language);
  return (
    <section className="past-verdict stack" aria-live="polite" aria-atomic>
      <h2>
        <History /> {t('verification.past.warning')}
      </h2>
      <Facts
        facts={[
          [t('verification.past.at'), at],
          [t('verification.past.number'), number],
          [t('verification.past.names'), names],
          [t('verification.past.verdict'), t(`verification.verdicts.${verdict}.title`)],
        ]}
      />
      {verdict !== 'match' && verdict !== 'waiting' && (
        <p>
          {t(`verification.verdicts.${verdict}.meaning`, { number })}{' '}
          {t(`verification.verdicts.${verdict}.next`)}
        </p>
      )}
    </section>
  );
}
