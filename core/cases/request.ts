// What is particular to the draft of a request to a partner agency.

import { isRequestType } from '../case-types.ts';
import { PLAIN_IMPRESSION } from '../fingers/positions.ts';
import { PARTNER_PROFILES } from '../profiles/index.ts';
import type { ImageSlot, PartnerProfileId } from '../profiles/partner.ts';
import { numbersOf } from '../rules/define.ts';
import type { FieldRule, FieldValues } from '../rules/profile.ts';
import type { Case } from './case.ts';
import { currentFields } from './dialogue/replies.ts';
import type { Draft, ImageRole, RequestImage } from './draft.ts';
import type { Edit } from './editing/edits.ts';
import { currentFlats } from './editing/flats.ts';

export type RequestDraft = Draft & {
  readonly type: PartnerProfileId;
  readonly request: NonNullable<Draft['request']>;
};

/** What an officer is told of a partner. */
export interface RequestPartner {
  readonly id: string;
  readonly name: string;
  readonly profile: PartnerProfileId;
  /** The fields that name both agencies. The station gives them, and a form does not ask. */
  readonly header: FieldValues;
}

export function isRequest(draft: Draft): draft is RequestDraft {
  return isRequestType(draft.type) && draft.request !== undefined;
}

/** 1.004 */
export function transactionOf({ type, request }: Draft): string {
  return request?.type ?? type;
}

export function drawsReply(draft: Draft): boolean {
  return !isRequest(draft) || !PARTNER_PROFILES[draft.type].unansweredTypes.includes(draft.request.type);
}

/** From an enrolment it takes the details that its type has a place for, but no print. */
export function newRequest(partner: RequestPartner, type: string, enrolment?: Case): RequestDraft {
  const known = enrolment && PARTNER_PROFILES[partner.profile].fromEnrolment(type, currentFields(enrolment));
  return {
    type: partner.profile,
    request: {
      partnerId: partner.id,
      partnerName: partner.name,
      type,
      images: [],
      ...(enrolment && { fromCaseId: enrolment.id }),
    },
    fields: known ?? {},
    missing: [],
    flats: [],
    setAside: [],
    overrides: [],
  };
}

/** The station names both agencies, in `RequestPartner.header`. */
export function askedFields(profile: PartnerProfileId, type: string): string[] {
  return PARTNER_PROFILES[profile].typedFields(type).filter((mnemonic) => !['DAI', 'ORI'].includes(mnemonic));
}

/** The dates of capture that its images need. The form asks for them, since a file does not say. */
export function askedDates({ type, request }: RequestDraft): FieldRule[] {
  return PARTNER_PROFILES[type]
    .imageSlots(request.type)
    .flatMap(({ record, date }) =>
      date && request.images.some((image) => image.record === record) ? [date] : [],
    );
}

export function slotFor(profile: PartnerProfileId, type: string, record: number): ImageSlot | undefined {
  return PARTNER_PROFILES[profile].imageSlots(type).find((slot) => slot.record === record);
}

/** In any other, the same codes stand for palms, marks or signatures. */
const FINGERPRINT_RECORD = 4;
/** A thumb has a second position, as a plain impression. */
const PLAIN_THUMBS: Readonly<Record<number, number>> = { 1: 11, 6: 12 };

interface OfferedPrint extends ImageRole {
  readonly imageId: string;
  /** Absent for a whole flat. */
  readonly box?: Draft['flats'][number]['boxes'][number];
}

/** The flats of an enrolment, and the fingers that can be cut out of them, that a slot has a position for. */
export function printsOnOffer(enrolment: Draft, slot: ImageSlot): OfferedPrint[] {
  const { record, positions, impressions } = slot;
  if (record !== FINGERPRINT_RECORD) return [];
  return currentFlats(enrolment)
    .flatMap(({ position, imageId, source, boxes }): OfferedPrint[] => {
      const print = { record, imageId, impression: PLAIN_IMPRESSION[source] };
      const fingers = boxes.flatMap((box) =>
        [box.finger, PLAIN_THUMBS[box.finger] ?? []]
          .flat()
          .map((code) => ({ ...print, position: code, box })),
      );
      return [{ ...print, position }, ...fingers];
    })
    .filter(({ position }) => numbersOf(positions).includes(position))
    .filter(({ impression }) => numbersOf(impressions).includes(impression))
    .sort((a, b) => a.position - b.position);
}

function editRequest(change: (request: RequestDraft['request']) => Partial<RequestDraft['request']>): Edit {
  return (draft) =>
    draft.request ? { ...draft, request: { ...draft.request, ...change(draft.request) } } : draft;
}

/** For another partner with the same profile. */
export function choosePartner({ id, name }: RequestPartner): Edit {
  return editRequest(() => ({ partnerId: id, partnerName: name }));
}

/** What the new type has no place for stays in the draft, so that switching back restores it. */
export function chooseRequestType(type: string): Edit {
  return editRequest(() => ({ type }));
}

export function addRequestImage(image: RequestImage): Edit {
  return editRequest(({ images }) => ({ images: [...images, image] }));
}

/** A date of capture goes with the last image that it dated, so that the next does not inherit it. */
export function removeRequestImage(imageId: string): Edit {
  const remove = editRequest(({ images }) => ({
    images: images.filter((image) => image.imageId !== imageId),
  }));
  const datesOf = (draft: Draft): string[] =>
    isRequest(draft) ? askedDates(draft).map(({ mnemonic }) => mnemonic) : [];
  return (draft) => {
    const removed = remove(draft);
    const unused = datesOf(draft).filter((mnemonic) => !datesOf(removed).includes(mnemonic));
    const kept = Object.entries(draft.fields).filter(([mnemonic]) => !unused.includes(mnemonic));
    return { ...removed, fields: Object.fromEntries(kept) };
  };
}

export function describeRequestImage(imageId: string, codes: Partial<Omit<ImageRole, 'record'>>): Edit {
  return editRequest(({ images }) => ({
    images: images.map((image) => (image.imageId === imageId ? { ...image, ...codes } : image)),
  }));
}
