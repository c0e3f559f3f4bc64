import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CASE_TYPES, isRequestType } from '../../../core/case-types.ts';
import type { AgencyProfile } from '../../../core/station/agencies.ts';
import { Checkbox } from '../ui/choices.tsx';
import { TickList } from '../ui/tick-list.tsx';

type Permitted = Pick<AgencyProfile, 'transactions' | 'purgeNeedsSupervisor'>;

interface Props {
  agency: Permitted;
  onChange: (part: Partial<Permitted>) => void;
}

export function TransactionInputs({ agency, onChange }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <TickList
        id="transactions"
        label={t('agencies.transactions')}
        choices={CASE_TYPES.map((type) => ({
          value: type,
          ...(isRequestType(type)
            ? { label: t(`cases.types.${type}`), note: t('agencies.request-note') }
            : { label: `${t(`cases.types.${type}`)} (${type})` }),
        }))}
        value={agency.transactions}
        onChange={(transactions) => onChange({ transactions })}
      />
      {agency.transactions.includes('IMP') && (
        <Checkbox
          label={t('agencies.needs-supervisor')}
          checked={agency.purgeNeedsSupervisor}
          onChange={(purgeNeedsSupervisor) => onChange({ purgeNeedsSupervisor })}
        />
      )}
    </>
  );
}

/** What an agency may send, and who approves its purges. */
export function TransactionCells({ agency }: Pick<Props, 'agency'>): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      <td>{agency.transactions.map((type) => t(`cases.types.${type}`)).join(', ') || t('app.none')}</td>
      <td>
        {agency.transactions.includes('IMP') &&
          t(agency.purgeNeedsSupervisor ? 'agencies.supervised' : 'agencies.unsupervised')}
      </td>
    </>
  );
}
