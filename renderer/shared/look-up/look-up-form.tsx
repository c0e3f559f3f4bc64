import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_NUMBER_LENGTH, type Found } from '../../../core/cases/dialogue/look-up.ts';
import { bareNumber } from '../../../core/cases/dialogue/mismatch.ts';
import { problem, type Result } from '../../../core/result.ts';
import { FormCard } from '../ui/form-card.tsx';
import { Notice } from '../ui/notice.tsx';
import { TextInput } from '../ui/text-input.tsx';
import { ifOk, useRequest } from '../ui/use-request.ts';
import { FoundList } from './found-list.tsx';

const NUMBER_ID = 'look-up-number';

interface Props {
  /** Null where there is no server to ask. */
  lookUp: (number: string) => Promise<Result<Found | null>>;
}

/** Asks only when told to, since each look-up is audited. */
export function LookUpForm({ lookUp }: Props): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState('');
  const [answer, setAnswer] = useState<{ number: string; found: Found | null }>();
  const number = typed.trim();
  const isNumber = /^\d+$/.test(bareNumber(number)) && number.length <= MAX_NUMBER_LENGTH;
  const request = useRequest({ [NUMBER_ID]: isNumber ? undefined : problem('lookup.not-a-number') });
  return (
    <>
      <FormCard
        lead={t('lookup.lead')}
        action={t('lookup.action')}
        request={request}
        onSubmit={() => {
          setAnswer(undefined);
          return ifOk(lookUp(number), (found) => setAnswer({ number, found }));
        }}
      >
        <TextInput
          {...request.control(NUMBER_ID)}
          label={t('lookup.number')}
          value={typed}
          onChange={(value) => {
            setTyped(value);
            request.forget();
          }}
          start
        />
      </FormCard>
      <div className="stack" aria-live="polite">
        {/* One person's details must never stand under another's number. */}
        {answer?.number === number && <Answer {...answer} />}
      </div>
    </>
  );
}

function Answer({ number, found }: { number: string; found: Found | null }): ReactNode {
  const { t } = useTranslation();
  if (!found) return <Notice tone="info">{t('lookup.not-joined')}</Notice>;
  if (found.transactions.length + found.files.length > 0) return <FoundList found={found} />;
  return <Notice tone="warning">{t('lookup.none', { number })}</Notice>;
}
