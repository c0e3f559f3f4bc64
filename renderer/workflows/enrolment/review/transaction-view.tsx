import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Transaction } from '../../../../core/nist/transaction.ts';
import { rcmpWith } from '../../../../core/profiles/rcmp/profile.ts';
import { describeTransaction, type DescribedField } from '../../../../core/rules/describe.ts';
import { ScoredFlats } from '../../../prints/picture/scored-flats.tsx';
import { FieldList, RecordList } from '../../../shared/fields/field-list.tsx';
import { editionsInForce } from '../../../shared/tables.ts';

/** What an officer checks against the passport and the hands. The rest of Type-2 is the station's. */
const ABOUT_THE_APPLICANT = ['NAME', 'DOB', 'SEX', 'PCI', 'CNON', 'CIC', 'MFR', 'FQO'];
const SET_WHEN_BUILT = ['TCN', 'DCN', 'GMT'];
const BOOKKEEPING = ['LEN', 'IDC', 'RET', 'NVN', 'STV', 'IFIL'];

/** Every field and image of the open enrolment's transaction, the ones that matter most first. */
export function TransactionView({ transaction }: { transaction: Transaction }): ReactElement {
  const { t } = useTranslation();
  const { records } = describeTransaction(transaction, rcmpWith(editionsInForce()));
  const text = records.find(({ type }) => type === 2)?.fields ?? [];
  const isAmong = (mnemonics: string[], { mnemonic = '' }: DescribedField): boolean =>
    mnemonics.includes(mnemonic);
  const applicant = ABOUT_THE_APPLICANT.flatMap((mnemonic) =>
    text.filter((field) => field.mnemonic === mnemonic),
  );
  const others = text.filter((field) => !isAmong([...ABOUT_THE_APPLICANT, ...BOOKKEEPING], field));

  return (
    <div className="transaction">
      <section className="card">
        <h2>{t('review.applicant')}</h2>
        <FieldList fields={applicant} />
      </section>
      <ScoredFlats />
      <section className="card">
        <h2>{t('review.submission')}</h2>
        <FieldList fields={others} pending={SET_WHEN_BUILT} />
      </section>
      <details className="card">
        <summary>{t('review.every-field')}</summary>
        <RecordList records={records} pending={SET_WHEN_BUILT} />
      </details>
    </div>
  );
}
