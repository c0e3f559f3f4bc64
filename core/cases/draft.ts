import { z } from 'zod';
import { CASE_TYPES } from '../case-types.ts';
import { PRACTICE_ACTS } from '../devices/practice.ts';
import { MISSING_REASONS } from '../fingers/missing.ts';
import { FINGERS, FLAT_POSITIONS, IMPRESSION_SOURCES } from '../fingers/positions.ts';
import { earlierEnrolmentSchema } from './earlier-enrolments.ts';
import { identitySchema } from './identity.ts';
import { MAX_ATTEMPTS_KEPT, MAX_REQUEST_IMAGES, MAX_TYPED_LENGTH } from './limits.ts';

const typed = z.string().max(MAX_TYPED_LENGTH);
const pixel = z.int().min(0).max(9999);

export const fingerSchema = z.literal(FINGERS);
export const boxSchema = z.object({ left: pixel, right: pixel, top: pixel, bottom: pixel });

export const noticeSchema = z.object({
  code: z.string().max(100),
  params: z.record(z.string().max(100), z.union([typed, z.number()])).optional(),
});

const draftBoxSchema = boxSchema.extend({
  finger: fingerSchema,
  /** Null from the moment a box changes until the host has scored it again. */
  nfiq: z.literal([1, 2, 3, 4, 5]).nullable(),
});

const flatSchema = z.object({
  position: z.literal(FLAT_POSITIONS),
  source: z.enum(IMPRESSION_SOURCES),
  /** Names the WSQ image in the vault. */
  imageId: z.uuid(),
  width: pixel,
  height: pixel,
  boxes: z.array(draftBoxSchema).max(4),
  /** What the import changed or was unsure of. */
  notices: z.array(noticeSchema).max(20),
  /** Signs of the wrong hand, the wrong way up and the like. Each needs a retake or a confirmation. */
  doubts: z.array(noticeSchema).max(20),
  /** Its fingers that match one in an earlier image of another flat. */
  lookalikes: z.array(z.object({ finger: fingerSchema, imageId: z.uuid(), other: fingerSchema })).max(200),
  /** The earlier enrolments in which its prints were found. */
  earlier: z.array(earlierEnrolmentSchema).max(20).optional(),
  /** Who captured or imported it, and when. Absent from what 0.1.0 stored. */
  taken: z.object({ by: typed, at: z.iso.datetime() }).optional(),
  /** Absent when the image came from a file. */
  equipment: z.object({ make: typed, model: typed, serialNumber: typed }).optional(),
});

const markSchema = z.object({ finger: fingerSchema, reason: z.enum(MISSING_REASONS) });

const draftFlatSchema = flatSchema.extend({
  /** The marks on its fingers when it was taken. If they change, it must be taken again. */
  marks: z.array(markSchema).max(4),
  /** Whom the draft named when it was taken. */
  takenFor: identitySchema.optional(),
  /** From 1, among the attempts at this flat. */
  attempt: z.int().min(1),
  /** The keys of the doubts that the officer has answered. */
  confirmed: z.array(typed).max(250),
  /** It went in a packet that the RCMP rejected. */
  wasRejected: z.boolean().optional(),
});

export const fieldsSchema = z.record(
  z.string().regex(/^[A-Z][A-Z\d]{1,4}$/),
  z.array(z.array(typed).max(12)).max(50),
);

/** What an image is in a request: the record type that carries it, and that record's codes. */
export const imageRoleSchema = z.object({
  record: z.int().min(0).max(99),
  position: z.int().min(0).max(255),
  impression: z.int().min(0).max(255),
});

const requestImageSchema = imageRoleSchema.extend({
  /** Names the image in the vault. */
  imageId: z.uuid(),
  width: z.int().min(1),
  height: z.int().min(1),
  /** How many minutiae go with it, if any do. */
  minutiae: z.int().min(0).optional(),
});

const requestSchema = z.object({
  /** Empty until one is chosen. */
  partnerId: typed,
  /** As it was when the request was built, which a later change to the partner must not alter. */
  partnerName: typed,
  /** 1.004 */
  type: z.string().regex(/^[A-Z]{3,4}$/),
  images: z.array(requestImageSchema).max(MAX_REQUEST_IMAGES),
  /** The enrolment that it was begun from. */
  fromCaseId: z.uuid().optional(),
});

/** A submission as the officer left it. It may break any ICD rule; only its shape is fixed. */
export const draftSchema = z.object({
  type: z.enum(CASE_TYPES),
  /** For a request to a partner, which has no flats of its own. */
  request: requestSchema.optional(),
  /** For an amendment or a purge begun from an enrolment: its case, and its details until now. */
  about: z.object({ caseId: z.uuid(), fields: fieldsSchema }).optional(),
  /** Type-2 values as typed, by mnemonic: occurrences of items. */
  fields: fieldsSchema,
  /** By mnemonic: what the station filled in, and keeps up to date until an officer types over it. */
  automatic: z.record(z.string().max(5), typed).optional(),
  missing: z.array(markSchema.extend({ date: typed })).max(10),
  flats: z.array(draftFlatSchema).max(3),
  /** The attempts that are not in use, kept until the packet is built. */
  setAside: z.array(draftFlatSchema).max(3 * MAX_ATTEMPTS_KEPT),
  /** 2.893 */
  overrides: z.array(z.object({ finger: fingerSchema, reason: typed, description: typed })).max(10),
  /** By the key of an error from the RCMP: why the officer sends again without changing what it names. */
  overruled: z.record(z.string().max(100), typed).optional(),
  /** Who is at the practice scanner and how the hand lands, where these have been chosen. */
  practice: z.object({ person: z.int(), act: z.enum(PRACTICE_ACTS) }).optional(),
});

export type Draft = z.infer<typeof draftSchema>;
export type ImageRole = z.infer<typeof imageRoleSchema>;
export type RequestImage = z.infer<typeof requestImageSchema>;
export type Flat = z.infer<typeof flatSchema>;
export type DraftFlat = Draft['flats'][number];
export type DraftBox = Flat['boxes'][number];
export type QualityOverride = Draft['overrides'][number];
