import type { CardView } from '../../../core/contract/cards.ts';
import type { Finger } from '../../../core/fingers/positions.ts';
import { cutRegion } from '../../../core/imaging/cards/cut.ts';
import { proposeRegions } from '../../../core/imaging/cards/propose.ts';
import type { Region } from '../../../core/imaging/cards/region.ts';
import { isBlank } from '../../../core/imaging/ink.ts';
import { turnUpright } from '../../../core/imaging/orientation.ts';
import { reducedTo } from '../../../core/imaging/resample.ts';
import { fail, ok, problem, type Result } from '../../../core/result.ts';
import { prepareImage, type PreparedFlat } from '../prepare-flat.ts';
import { readAt500Ppi, type StandardImage } from '../standardise.ts';

/** In pixels: as much of the card as a large screen shows. */
const LONGEST_PREVIEW_SIDE = 1400;

/** The EXIF orientations that ask for a quarter turn. */
const CLOCKWISE = 6;
const ANTICLOCKWISE = 8;

export interface ViewedCard {
  readonly card: StandardImage;
  readonly view: Omit<CardView, 'cardId'>;
}

function viewed(card: StandardImage): ViewedCard {
  const { image } = card;
  const size = { width: image.width, height: image.height };
  return {
    card,
    view: { size, preview: reducedTo(image, LONGEST_PREVIEW_SIDE), regions: proposeRegions(image) },
  };
}

export async function readCard(file: Uint8Array): Promise<Result<ViewedCard>> {
  const read = await readAt500Ppi(file);
  if (!read.ok) return read;
  const { format, ...card } = read.value;
  if (isBlank(card.image)) return fail('card.blank');
  const notices = format === 'wsq' ? [...card.notices, problem('image.recompressed')] : card.notices;
  return ok(viewed({ ...card, notices }));
}

export function turnCard(request: { card: StandardImage; clockwise: boolean }): Promise<Result<ViewedCard>> {
  const { card, clockwise } = request;
  const image = turnUpright(card.image, clockwise ? CLOCKWISE : ANTICLOCKWISE);
  return Promise.resolve(ok(viewed({ ...card, image })));
}

interface Cut {
  readonly card: StandardImage;
  readonly region: Region;
  readonly missing: readonly Finger[];
}

export async function cutCard({ card, region, missing }: Cut): Promise<Result<PreparedFlat>> {
  const { position } = region;
  const image = cutRegion(card.image, region);
  if (isBlank(image)) return fail('card.region-blank', { position });
  return prepareImage({ ...card, image }, { position, source: 'card', missing });
}
