import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { pictureOf } from '../../../core/inspection/picture.ts';
import type { Transaction } from '../../../core/nist/transaction.ts';
import { RecordPicture } from '../../prints/viewer/record-picture.tsx';
import { Fold } from '../../shared/ui/fold.tsx';

/** The prints that a partner sent back. */
export function ReplyPictures({ reply: { records } }: { reply: Transaction }): ReactNode {
  const { t } = useTranslation();
  const images = records.filter((record) => pictureOf(record, records[0]));
  if (images.length === 0) return null;
  return (
    <Fold summary={t('compose.reply-images', { total: images.length })}>
      {images.map((record, index) => (
        <RecordPicture key={index} records={records} record={record} />
      ))}
    </Fold>
  );
}
