import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { traitsOf } from '../../../../core/case-types.ts';
import { statusOf } from '../../../../core/cases/dialogue/dialogue.ts';
import { isPurged } from '../../../../core/cases/dialogue/replies.ts';
import { imageRoleSchema, type ImageRole, type RequestImage } from '../../../../core/cases/draft.ts';
import { isRequest, printsOnOffer, slotFor } from '../../../../core/cases/request.ts';
import type { ImageDestination, REQUEST_OPERATIONS } from '../../../../core/contract/requests.ts';
import { isFourFingers } from '../../../../core/fingers/positions.ts';
import type { RequestOf } from '../../../../core/host.ts';
import { isPracticeImage } from '../../../../core/imaging/practice-mark.ts';
import { PARTNER_PROFILES } from '../../../../core/profiles/index.ts';
import { PARTNER_PROFILE_IDS, type ImageSlot } from '../../../../core/profiles/partner.ts';
import { SCORED_RECORD } from '../../../../core/profiles/searches.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { maySend } from '../../../../core/station/roles.ts';
import type { PartnerImageRequest } from '../../../../services/imaging/partner-image.ts';
import { partnersIn } from '../../../../services/partners/store.ts';
import { checkType, isOwn, permissionsOf } from '../../access/rights.ts';
import { checkCanCapture } from '../../flats/keep-flat.ts';
import { withCase } from '../../outbox/mode-store.ts';
import { asRequestPartner, quotaFor } from '../../packets/number-request.ts';
import { storedImage } from '../../vault/attachment-store.ts';
import { readExisting } from '../../vault/read-case.ts';
import { loadRequestImage, storeRequestImage } from '../../vault/request-images.ts';
import type { Context, HostSession } from '../context.ts';
import { aCase, id, nothing, partOfView, text, TO_READ, type Entries, type HandlerOf } from '../entry.ts';

type Source = Pick<PartnerImageRequest, 'file' | 'box' | 'limit' | 'fingers'>;

const listRequestPartners: HandlerOf<'listRequestPartners'> = async (_context, session) => {
  const listed = await partnersIn(session.vault).list();
  if (!listed.ok) return listed;
  const { own, partners } = listed.value;
  const enabled = partners.filter(({ profile }) => maySend(permissionsOf(session), profile));
  if (enabled.length > 0 && !own.agency) return fail('request.no-own-agency');
  return ok(enabled.map((partner) => asRequestPartner(partner, own)));
};

const readRequestQuota: HandlerOf<'readRequestQuota'> = async (context, session, { caseId }) => {
  const record = await readExisting(session.cases, caseId);
  if (!record.ok) return record;
  const { draft } = record.value;
  const left = isRequest(draft) ? await quotaFor(session.vault, draft, context.now()) : ok(Infinity);
  return left.ok && left.value === Infinity ? ok(null) : left;
};

/** Every image of a request enters the vault here. */
async function keepImage(
  context: Context,
  session: HostSession,
  { caseId, profile, type, record, position, impression }: ImageDestination & ImageRole,
  sourceFor: (slot: ImageSlot) => Promise<Result<Source>> | Result<Source>,
): Promise<Result<RequestImage>> {
  const permitted = checkType(session, profile, 'advance');
  if (!permitted.ok) return permitted;
  const slot = slotFor(profile, type, record);
  if (!slot) return fail('request.no-slot', { type, record });
  const source = await sourceFor(slot);
  if (!source.ok) return source;
  if (session.mode === 'production' && isPracticeImage(source.value.file))
    return fail('check.practice-image');
  const prepared = await context.imaging.preparePartnerImage({ ...source.value, slot, position, impression });
  if (!prepared.ok) return prepared;

  return context.turns.take(caseId, async () => {
    const ready = await checkCanCapture(context, session, caseId);
    if (!ready.ok) return ready;
    const imageId = randomUUID();
    await storeRequestImage(session.attachments, { caseId, imageId }, prepared.value);
    const { width, height, minutiae } = prepared.value;
    const image = { imageId, record, position, impression, width, height };
    return ok(minutiae ? { ...image, minutiae: minutiae.length } : image);
  });
}

function printOf(
  session: HostSession,
  { fromCaseId: caseId, profile, position }: RequestOf<'copyEnrolmentPrint'>,
  slot: ImageSlot,
): Promise<Result<Source>> {
  return withCase<Source>(session.store, caseId, async (enrolment) => {
    if (!isOwn(session, caseId)) return fail('host.no-such-case');
    if (statusOf(enrolment) === 'outdated') return fail('backup.outdated-source');
    if (isPurged(enrolment)) return fail('request.purged');
    const offered = traitsOf(enrolment.draft.type).enrols ? printsOnOffer(enrolment.draft, slot) : [];
    const print = offered.find((each) => each.position === position);
    if (!print) return fail('request.no-such-print', { position });
    const wsq = await storedImage(session.attachments, caseId, print.imageId);
    const fingers = enrolment.draft.flats.find(({ imageId }) => imageId === print.imageId)?.boxes;
    const limit = PARTNER_PROFILES[profile].maxImageSize?.(position);
    return wsq.ok ? ok({ file: wsq.value, box: print.box, limit, fingers }) : wsq;
  });
}

/** A single finger comes with its score, so that the review can warn of a poor one. */
const readRequestImage: HandlerOf<'readRequestImage'> = async (
  { imaging },
  { attachments, decodeStored },
  reference,
) => {
  const prepared = await loadRequestImage(attachments, reference);
  if (!prepared.ok) return prepared;
  const { record, position, width, height, compression, data } = prepared.value;
  const image =
    compression === 'wsq' ? await decodeStored(reference.imageId, data) : ok({ width, height, pixels: data });
  if (!image.ok) return image;
  const isScored = record === SCORED_RECORD && !isFourFingers(position);
  const score = isScored ? await imaging.scoreFinger(image.value) : undefined;
  return ok({ prepared: { ...prepared.value, ...(score?.ok && { nfiq: score.value }) }, image: image.value });
};

const TO_COMPOSE = { access: 'disclose', onCase: 'advance' } as const;
const aPlacing = imageRoleSchema.extend({ caseId: id, profile: z.enum(PARTNER_PROFILE_IDS), type: text });

/** Those out of turn prepare an image first, and a copy takes the turns of two cases, one after the other. */
export const REQUEST_ENTRIES: Entries<typeof REQUEST_OPERATIONS> = {
  listRequestPartners: { access: 'disclose', request: nothing, audit: 'none', handle: listRequestPartners },
  readRequestQuota: { ...TO_COMPOSE, request: aCase, audit: 'none', handle: readRequestQuota },
  importRequestImage: {
    ...TO_COMPOSE,
    outOfTurn: true,
    request: aPlacing.extend({ file: z.instanceof(Uint8Array) }),
    audit: { action: 'import-image', describe: (_request, { imageId }) => ({ details: { image: imageId } }) },
    handle: (context, session, request) =>
      keepImage(context, session, request, () => ok({ file: request.file })),
  },
  copyEnrolmentPrint: {
    ...TO_COMPOSE,
    outOfTurn: true,
    request: aPlacing.extend({ fromCaseId: id }),
    audit: {
      action: 'import-image',
      describe: ({ fromCaseId }, { imageId }) => ({ details: { image: imageId, source: fromCaseId } }),
    },
    handle: (context, session, request) =>
      keepImage(context, session, request, (slot) => printOf(session, request, slot)),
  },
  readRequestImage: {
    ...TO_READ,
    request: aCase.extend({ imageId: id }),
    audit: partOfView,
    handle: readRequestImage,
  },
};
