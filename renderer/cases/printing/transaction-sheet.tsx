import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { searchResultOf } from '../../../core/cases/dialogue/search-result.ts';
import { isRequest, slotFor } from '../../../core/cases/request.ts';
import { positionOf } from '../../../core/inspection/picture.ts';
import { isSameData, type NistRecord, type Transaction } from '../../../core/nist/transaction.ts';
import { describeTransaction } from '../../../core/rules/describe.ts';
import { summaryOf } from '../../../core/worklist/summary.ts';
import { RecordList } from '../../shared/fields/field-list.tsx';
import { useWording } from '../../shared/language.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { editionsInForce } from '../../shared/tables.ts';
import { GreyCanvas } from '../../shared/ui/grey-canvas.tsx';
import { codeName } from '../requests/codes.tsx';
import { HeadedResult } from '../results/result-details.tsx';
import { profileOf, typeName } from '../summary/recipient.ts';

const IMAGE_RECORDS = [4, 13, 14, 15];

/** A submission or a reply of the open case, whole. What it says (Type-2) comes before how it was addressed. */
export function TransactionSheet({ transaction }: { transaction: Transaction }): ReactElement {
  const { t } = useTranslation();
  const record = useOpenCase((open) => open.saved!);
  const profile = profileOf(record.draft);
  const { name, fileNumber } = summaryOf(record, editionsInForce());
  const { type = '', records } = describeTransaction(transaction, profile);
  // The result of the whole case is printed, so that one reply on paper never hides a match in another.
  const result = type === 'SRE' ? searchResultOf(record, editionsInForce()) : undefined;
  const Heading = result ? 'h2' : 'h1';
  return (
    <>
      {result && <HeadedResult record={record} result={result} Heading="h1" />}
      <Heading>{typeName(t, profile, type)}</Heading>
      <p>{[name, fileNumber && t('cases.file', { fileNumber })].filter(Boolean).join(' · ')}</p>
      <RecordList records={records.toSorted((a, b) => Number(b.type === 2) - Number(a.type === 2))} />
      {transaction.records
        .filter(({ type }) => IMAGE_RECORDS.includes(type))
        .map((image, index) => (
          <Impression key={index} record={image} />
        ))}
    </>
  );
}

/** The image is found by its bytes, so that an earlier packet is never printed with a later retake. */
function Impression({ record }: { record: NistRecord }): ReactElement {
  const { t, language } = useWording();
  const sent = record.fields.find(({ data }) => data)?.data;
  const { draft, images, requestImages } = useOpenCase((open) => open);
  const match =
    Object.values(images).find(({ wsq }) => isSameData(wsq, sent)) ??
    Object.values(requestImages).find(({ prepared }) => isSameData(prepared.data, sent));
  const position = positionOf(record) ?? 0;
  const name = isRequest(draft)
    ? codeName(slotFor(draft.type, draft.request.type, record.type)?.positions, position, language)
    : t(`fingers.${position}`);
  return (
    <figure>
      {match && <GreyCanvas image={match.image} label={name} />}
      <figcaption>{t(match ? 'print.impression' : 'print.no-impression', { name })}</figcaption>
    </figure>
  );
}
