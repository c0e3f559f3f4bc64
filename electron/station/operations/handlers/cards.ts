import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Flat } from '../../../../core/cases/draft.ts';
import type { CardOperations, CardRef, CardView } from '../../../../core/contract/cards.ts';
import type { RequestOf } from '../../../../core/host.ts';
import { SHORTEST_SIDE } from '../../../../core/imaging/cards/region.ts';
import { LARGEST_FLAT, MAX_IMAGE_SIDE } from '../../../../core/imaging/limits.ts';
import { isPracticeImage } from '../../../../core/imaging/practice-mark.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import type { ViewedCard } from '../../../../services/imaging/jobs/cards.ts';
import type { StandardImage } from '../../../../services/imaging/standardise.ts';
import { asCapture, checkCanCapture, keepFlat } from '../../flats/keep-flat.ts';
import type { Context, Shift } from '../context.ts';
import { aFile, aFlat, id, TO_CAPTURE, type Entries } from '../entry.ts';

/** A whole card bears a name and a signature, so it is never stored, and goes when the shift does. */
const openCards = new WeakMap<Shift, CardRef & { readonly card: StandardImage }>();

function hold(shift: Shift, cardId: string, viewed: Result<ViewedCard>): Result<CardView> {
  if (!viewed.ok) return viewed;
  openCards.set(shift, { cardId, card: viewed.value.card });
  return ok({ cardId, ...viewed.value.view });
}

function held(shift: Shift, cardId: string): StandardImage | undefined {
  const open = openCards.get(shift);
  return open?.cardId === cardId ? open.card : undefined;
}

async function openCard(
  { imaging }: Context,
  shift: Shift,
  { file }: RequestOf<'openCard'>,
): Promise<Result<CardView>> {
  openCards.delete(shift);
  // A card is cut up and compressed anew, which would wipe the mark off.
  if (isPracticeImage(file)) return fail('check.practice-image');
  return hold(shift, randomUUID(), await imaging.readCard(file));
}

async function turnCard(
  { imaging }: Context,
  shift: Shift,
  { cardId, clockwise }: RequestOf<'turnCard'>,
): Promise<Result<CardView>> {
  const card = held(shift, cardId);
  return card ? hold(shift, cardId, await imaging.turnCard({ card, clockwise })) : fail('card.closed');
}

async function cutCard(
  context: Context,
  shift: Shift,
  { caseId, cardId, region, missing }: RequestOf<'cutCard'>,
): Promise<Result<Flat>> {
  const card = held(shift, cardId);
  if (!card) return fail('card.closed');
  const ready = await checkCanCapture(context, shift, caseId);
  if (!ready.ok) return ready;
  const cut = await context.imaging.cutCard({ card, region, missing });
  if (!cut.ok) return cut;
  return keepFlat(context, shift, { caseId, position: region.position, source: 'card' }, cut.value);
}

function closeCard(_context: Context, shift: Shift, { cardId }: CardRef): Result<null> {
  if (held(shift, cardId)) openCards.delete(shift);
  return ok(null);
}

const aCard = z.object({ cardId: id });
const coordinate = z.number().min(0).max(MAX_IMAGE_SIDE);
const aRegion = z.object({
  position: aFlat.shape.position,
  x: coordinate,
  y: coordinate,
  width: z.int().min(SHORTEST_SIDE).max(LARGEST_FLAT.width),
  height: z.int().min(SHORTEST_SIDE).max(LARGEST_FLAT.height),
  angle: z.number().min(-180).max(180),
});
const aCut = aCard.extend({ caseId: id, region: aRegion, missing: aFlat.shape.missing });

export const CARD_ENTRIES: Entries<CardOperations> = {
  openCard: {
    access: TO_CAPTURE.access,
    request: aFile,
    handle: openCard,
  },
  turnCard: {
    access: TO_CAPTURE.access,
    request: aCard.extend({ clockwise: z.boolean() }),
    handle: turnCard,
  },
  cutCard: { ...TO_CAPTURE, request: aCut, handle: asCapture(cutCard) },
  closeCard: { access: TO_CAPTURE.access, request: aCard, handle: closeCard },
};
