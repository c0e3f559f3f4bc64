import { FLAT_POSITIONS, type FlatPosition, type ImpressionSource } from '../fingers/positions.ts';
import type { Transaction } from '../nist/transaction.ts';
import { numberOf, pictureOf, positionOf, type StoredPicture } from './picture.ts';

export interface FoundFlat {
  readonly position: FlatPosition;
  readonly source: ImpressionSource;
  readonly picture: StoredPicture;
}

/** IMP of plain and rolled prints that were not taken live. */
const INKED = [2, 3];

/** One for each position that the file has, from Type-14 rather than Type-4. */
export function flatsIn({ records }: Transaction): FoundFlat[] {
  const candidates = [14, 4].flatMap((type) => records.filter((record) => record.type === type));
  return FLAT_POSITIONS.flatMap((position): FoundFlat[] => {
    const record = candidates.find((each) => positionOf(each) === position);
    const picture = record && pictureOf(record, records[0]);
    return picture
      ? [{ position, picture, source: INKED.includes(numberOf(record, 3)) ? 'card' : 'livescan' }]
      : [];
  });
}
