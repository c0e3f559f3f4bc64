import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { DescribedField, DescribedItem, DescribedRecord } from '../../../core/rules/describe.ts';
import { spelledDate } from '../format.ts';
import { useWording } from '../language.ts';
import { Tag } from '../ui/labelled.tsx';

interface Props {
  fields: readonly DescribedField[];
  /** Mnemonics whose values are not known yet. */
  pending?: readonly string[];
}

/** Fields exactly as they stand in a packet, with their names and meanings. */
export function FieldList({ fields, pending = [] }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <dl className="field-list wrapping">
      {fields.map((field, index) => (
        <div key={index}>
          <dt>
            {field.label && t(field.label)} <Tag tag={field.tag} />
          </dt>
          <dd>
            {pending.includes(field.mnemonic ?? '') ? (
              <em>{t('review.pending')}</em>
            ) : (
              <Value field={field} />
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function RecordList({
  records,
  pending,
}: Pick<Props, 'pending'> & { records: readonly DescribedRecord[] }): ReactElement[] {
  const { t } = useTranslation();
  return records.map(({ type, label, fields }, index) => (
    <section key={index} className="record">
      <h2>{t('review.record', { type, name: t(label) })}</h2>
      <FieldList fields={fields} pending={pending} />
    </section>
  ));
}

function Value({ field: { occurrences, bytes } }: { field: DescribedField }): ReactElement {
  const { t } = useTranslation();
  if (bytes !== undefined) return <>{t('review.bytes', { count: bytes })}</>;
  return (
    <>
      {occurrences.map((items, occurrence) => (
        <p key={occurrence} className="occurrence wrapping">
          {items.map((item, index) => item.value !== '' && <Item key={index} item={item} />)}
        </p>
      ))}
    </>
  );
}

function Item({ item: { value, kind, label, entry } }: { item: DescribedItem }): ReactElement {
  const { t, language } = useWording();
  const meaning = entry?.[language] ?? (kind === 'date' ? spelledDate(value, language) : undefined);
  return (
    <span className="item">
      <span>
        <strong translate={meaning ? undefined : 'no'}>{meaning ?? value}</strong>{' '}
        {meaning && (
          <span className="code" translate="no">
            {value}
          </span>
        )}
      </span>{' '}
      {label && <small>{t(label)} </small>}
    </span>
  );
}
