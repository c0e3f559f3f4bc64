import { z } from 'zod';
import { FINGERS, FINGERS_OF, FLAT_POSITIONS, IMPRESSION_SOURCES } from '../../core/fingers/positions.ts';
import { PARTNER_PROFILE_IDS } from '../../core/profiles/partner.ts';
import { SUBMISSION_TYPES } from '../../core/profiles/rcmp/transaction-types.ts';
import { asNumber, fieldValue, numberAmong, orElse, wholeNumber, wordAmong } from '../json/shapes.ts';
import { PURGE_SCOPES, type PurgeScope } from '../purge.ts';

const edge = z.preprocess(asNumber, z.int({ error: 'not-a-pixel' }).min(0, { error: 'not-a-pixel' }));
const box = z.strictObject({
  finger: numberAmong(FINGERS),
  left: edge,
  right: edge,
  top: edge,
  bottom: edge,
  nfiq: orElse<number | undefined>(numberAmong([1, 2, 3, 4, 5]), undefined),
});

/** The `fingers` of a line that `segment` prints, or that whole line. */
const segments = z.preprocess(
  (value) => (value && typeof value === 'object' && 'fingers' in value ? value.fingers : value),
  z.array(box).superRefine(refuseRepeats('finger')),
);

const fields = z.record(z.string(), fieldValue);
const file = z.string().min(1, { error: 'absent' });
const source = orElse(wordAmong(IMPRESSION_SOURCES), 'livescan');

const segmentLine = z.object({ segments: z.object({ file: z.string() }) });

/** Of an image as it was written: the file that its line from `segment` names, if it has one. */
export function segmentedFileOf(written: unknown): string | undefined {
  return segmentLine.safeParse(written).data?.segments.file;
}

const image = z
  .strictObject({
    position: numberAmong(FLAT_POSITIONS),
    file,
    source,
    segments: orElse<z.infer<typeof segments> | undefined>(segments, undefined),
  })
  .superRefine(({ position, segments = [] }, context) => {
    segments.forEach(({ finger }, index) => {
      if (FINGERS_OF[position].includes(finger)) return;
      const values = FINGERS_OF[position].toSorted((a, b) => a - b);
      context.addIssue({ code: 'invalid_value', values, path: ['segments', index, 'finger'], input: finger });
    });
  });

function refuseRepeats<K extends string>(
  key: K,
): (list: Record<K, number>[], context: z.RefinementCtx) => void {
  return (list, context) => {
    const index = list.findIndex((each, at) => list.findIndex((other) => other[key] === each[key]) < at);
    if (index >= 0)
      context.addIssue({ code: 'custom', message: 'repeated', path: [index, key], input: list[index]![key] });
  };
}

const profile = orElse(wordAmong(['rcmp', ...PARTNER_PROFILE_IDS]), 'rcmp');

/** Read first, since the profile decides the shape of the rest. */
export const profileSchema = z.object({ profile });

export const requestSchema = z.strictObject({
  type: wordAmong(SUBMISSION_TYPES),
  profile,
  scope: orElse<PurgeScope | undefined>(wordAmong(PURGE_SCOPES), undefined),
  fields,
  images: orElse(z.array(image).superRefine(refuseRepeats('position')), []),
});

const partnerImage = z.strictObject({
  position: wholeNumber,
  file,
  source,
  record: orElse<number | undefined>(wholeNumber, undefined),
  impression: orElse<number | undefined>(wholeNumber, undefined),
  fields: orElse(fields, {}),
});

/** Its `type` is added from the profile. */
export const partnerRequestSchema = z.strictObject({
  profile,
  fields,
  images: orElse(z.array(partnerImage), []),
});

export type RequestedImage = z.infer<typeof image>;
export type RequestedPartnerImage = z.infer<typeof partnerImage>;
