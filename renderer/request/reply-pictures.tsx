import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { pictureOf } from '../../core/inspection/picture.ts';
import type { Transaction } from '../../core/nist/transaction.ts';
import { RecordPicture } from '../inspector/record-picture.tsx';

/** The prints that a partner sent back. They are decoded only once they are asked for. */
export function ReplyPictures({ reply: { records } }: { reply: Transaction }): ReactNode {
  const { t } = useTranslation();
  const [isShown, setShown] = useState(false);
  const images = records.filter((record) => pictureOf(record, records[0]));
  if (images.length === 0) return null;
  return (
    <details onToggle={({ currentTarget }) => setShown(currentTarget.open)}>
      <summary>{t('compose.reply-images', { total: images.length })}</summary>
      <div className="stack">
        {isShown &&
          images.map((record, index) => <RecordPicture key={index} records={records} record={record} />)}
      </div>
    </details>
  );
}
