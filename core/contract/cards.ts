import type { Flat } from '../cases/draft.ts';
import type { Size } from '../fingers/box.ts';
import type { Finger } from '../fingers/positions.ts';
import type { Region } from '../imaging/cards/region.ts';
import type { GreyImage } from '../imaging/image.ts';
import { operation } from './operation.ts';

export interface CardRef {
  readonly cardId: string;
}

/** What the officer is shown of a scanned card. */
export interface CardView extends CardRef {
  /** At 500 ppi, which is the scale of the regions. */
  readonly size: Size;
  readonly preview: GreyImage;
  /** Where each of the three flats seems to be. */
  readonly regions: readonly Region[];
}

export const CARD_OPERATIONS = {
  /** The host holds one card at a time, in memory only, until it is closed or the operator signs out. */
  openCard: operation<{ file: Uint8Array }, CardView>(),
  /** By a quarter turn. The regions are proposed afresh. */
  turnCard: operation<CardRef & { clockwise: boolean }, CardView>(),
  /** Cuts a region out, upright, and keeps it in the vault like any other flat. */
  cutCard: operation<CardRef & { caseId: string; region: Region; missing: readonly Finger[] }, Flat>(),
  closeCard: operation<CardRef, null>(),
};
