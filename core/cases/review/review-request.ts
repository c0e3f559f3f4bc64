import { PARTNER_PROFILES } from '../../profiles/index.ts';
import type { PartnerImage, PartnerSubmission } from '../../profiles/partner.ts';
import { DATE_ASSUMED } from '../../rules/assembly.ts';
import { errorAt, type Finding, placeOf } from '../../rules/finding.ts';
import type { RequestImage } from '../draft.ts';
import { askedDates, askedFields, slotFor, type RequestDraft, type RequestPartner } from '../request.ts';
import type { Review } from './review.ts';

export interface RequestContext {
  /** Undefined if the station no longer has the draft's partner. */
  readonly partner: RequestPartner | undefined;
  readonly imageOf: (imageId: string) => PartnerImage | undefined;
  readonly now: Date;
  /** Without it, the transaction is a preview and must not be sent. */
  readonly serial?: number;
}

export interface RequestReview extends Review {
  /** What the transaction was assembled from. */
  readonly submission: PartnerSubmission;
}

/** All that a draft discloses. What its type has no place for is left out, and so is whatever is blank. */
export function disclosedBy(draft: RequestDraft): {
  fields: RequestDraft['fields'];
  images: RequestImage[];
} {
  const { type, fields, request } = draft;
  const asked = [...askedFields(type, request.type), ...askedDates(draft).map(({ mnemonic }) => mnemonic)];
  const typed = asked.flatMap((mnemonic) => {
    const value = fields[mnemonic] ?? [];
    return value.flat().some((item) => item.trim()) ? [[mnemonic, value] as const] : [];
  });
  const images = request.images.flatMap(({ minutiae, ...image }) => {
    const slot = slotFor(type, request.type, image.record);
    return slot ? [{ ...image, ...(slot.needsMinutiae && minutiae !== undefined && { minutiae }) }] : [];
  });
  return { fields: Object.fromEntries(typed), images };
}

/** An image was prepared for one slot, and the draft's type may have changed since. */
function fitted(
  { type, request }: RequestDraft,
  { record, position, impression }: RequestImage,
  stored: PartnerImage | undefined,
): PartnerImage | Finding {
  const place = { tag: `${record}.999`, position };
  if (!stored) return errorAt(place, 'request.image-lost');
  const { needsMinutiae, compression } = slotFor(type, request.type, record)!;
  const { minutiae, ...image } = stored;
  if (image.compression !== compression || (needsMinutiae && !minutiae))
    return errorAt(place, 'request.image-unfit');
  return { ...image, record, position, impression, ...(needsMinutiae && { minutiae }) };
}

/** Turns a request into its transaction. The form, the review page and the host all judge it by this. */
export function reviewRequest(
  draft: RequestDraft,
  { partner, imageOf, now, serial }: RequestContext,
): RequestReview {
  const { requestTypes, assemble } = PARTNER_PROFILES[draft.type];
  const { type, partnerId } = draft.request;
  const { fields, images } = disclosedBy(draft);
  const outcomes = images.map((image) => fitted(draft, image, imageOf(image.imageId)));
  const isKnown = partner?.id === partnerId && partner.profile === draft.type;
  const submission = {
    type,
    fields: { ...fields, ...(isKnown && partner.header) },
    images: outcomes.filter((outcome) => 'data' in outcome),
  };
  const { transaction, findings } = assemble(submission, { now, serial });
  return {
    submission,
    transaction,
    findings: [
      ...(isKnown ? [] : [errorAt({ tag: '1.007' }, 'request.no-partner')]),
      ...(requestTypes.includes(type) ? [] : [errorAt({ tag: '1.004' }, 'request.not-a-request', { type })]),
      ...outcomes.filter((outcome) => 'severity' in outcome),
      ...askedDates(draft)
        .filter(({ mnemonic }) => !(mnemonic in fields))
        .map((rule) => errorAt(placeOf(rule), 'rules.required')),
      ...findings.filter(({ code }) => code !== DATE_ASSUMED),
    ],
  };
}
