import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { CARD_OPERATIONS, CardView } from '../../../../core/contract/cards.ts';
import { SHORTEST_SIDE } from '../../../../core/imaging/cards/region.ts';
import { LARGEST_FLAT, MAX_IMAGE_SIDE } from '../../../../core/imaging/limits.ts';
import { isPracticeImage } from '../../../../core/imaging/practice-mark.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import type { ViewedCard } from '../../../../services/imaging/jobs/cards.ts';
import type { StandardImage } from '../../../../services/imaging/standardise.ts';
import { describeFlat } from '../../audit/case-acts.ts';
import { checkCanCapture, keepFlat } from '../../flats/keep-flat.ts';
import type { HostSession } from '../context.ts';
import { aFile, aFlat, asCapture, id, TO_CAPTURE, type Entries, type HandlerOf } from '../entry.ts';

function hold(session: HostSession, cardId: string, viewed: Result<ViewedCard>): Result<CardView> {
  if (!viewed.ok) return viewed;
  session.openCard = { cardId, card: viewed.value.card };
  return ok({ cardId, ...viewed.value.view });
}

function held({ openCard: open }: HostSession, cardId: string): StandardImage | undefined {
  return open?.cardId === cardId ? open.card : undefined;
}

const openCard: HandlerOf<'openCard'> = async ({ imaging }, session, { file }) => {
  delete session.openCard;
  // A card is cut up and compressed anew, which would wipe the mark off.
  if (isPracticeImage(file)) return fail('check.practice-image');
  return hold(session, randomUUID(), await imaging.readCard(file));
};

const turnCard: HandlerOf<'turnCard'> = async ({ imaging }, session, { cardId, clockwise }) => {
  const card = held(session, cardId);
  return card ? hold(session, cardId, await imaging.turnCard({ card, clockwise })) : fail('card.closed');
};

const cutCard: HandlerOf<'cutCard'> = async (context, session, { caseId, cardId, region, missing }) => {
  const card = held(session, cardId);
  if (!card) return fail('card.closed');
  const ready = await checkCanCapture(context, session, caseId);
  if (!ready.ok) return ready;
  const cut = await context.imaging.cutCard({ card, region, missing });
  if (!cut.ok) return cut;
  return keepFlat(context, session, { caseId, position: region.position, source: 'card' }, cut.value);
};

const closeCard: HandlerOf<'closeCard'> = (_context, session, { cardId }) => {
  if (held(session, cardId)) delete session.openCard;
  return ok(null);
};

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

export const CARD_ENTRIES: Entries<typeof CARD_OPERATIONS> = {
  openCard: { access: TO_CAPTURE.access, request: aFile, audit: 'none', handle: openCard },
  turnCard: {
    access: TO_CAPTURE.access,
    request: aCard.extend({ clockwise: z.boolean() }),
    audit: 'none',
    handle: turnCard,
  },
  cutCard: {
    ...TO_CAPTURE,
    request: aCut,
    audit: { action: 'import-card', describe: describeFlat },
    handle: asCapture(cutCard),
  },
  closeCard: { access: TO_CAPTURE.access, request: aCard, audit: 'none', handle: closeCard },
};
