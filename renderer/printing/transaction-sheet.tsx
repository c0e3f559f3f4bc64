import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import {
  DATA_FIELD,
  fieldOf,
  recordsOf,
  textOf,
  type NistRecord,
  type Transaction,
} from '../../core/nist/transaction.ts';
import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import { describeTransaction } from '../../core/rules/describe.ts';
import { typeName } from '../case-page/reply-marks.ts';
import { useOpenCase } from '../open-case/store.ts';
import { RecordList } from '../review/field-list.tsx';
import { GreyCanvas } from '../ui/grey-canvas.tsx';

const POSITION_FIELD = 13;

/** A submission or a reply of the open case, whole. */
export function TransactionSheet({ transaction }: { transaction: Transaction }): ReactElement {
  const { t } = useTranslation();
  const { type = '', records } = describeTransaction(transaction, rcmp);
  return (
    <>
      <h1>{typeName(t, type)}</h1>
      <RecordList records={records} />
      {recordsOf(transaction, 14).map((record, index) => (
        <Impression key={index} record={record} />
      ))}
    </>
  );
}

/** Found by its bytes, so that an earlier packet is never printed with a later retake. */
function Impression({ record }: { record: NistRecord }): ReactElement {
  const { t } = useTranslation();
  const sent = fieldOf(record, DATA_FIELD)?.data;
  const match = Object.values(useOpenCase((open) => open.images)).find(
    ({ wsq }) => wsq.length === sent?.length && wsq.every((byte, index) => byte === sent[index]),
  );
  const name = t(`fingers.${textOf(record, POSITION_FIELD)}`);
  return (
    <figure>
      {match && <GreyCanvas image={match.image} label={name} />}
      <figcaption>{t(match ? 'print.impression' : 'print.no-impression', { name })}</figcaption>
    </figure>
  );
}
