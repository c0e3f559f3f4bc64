import { z } from 'zod';
import { FINGERS, FINGERS_OF, FLAT_POSITIONS, IMPRESSION_SOURCES } from '../../core/fingers/positions.ts';
import { SUBMISSION_TYPES } from '../../core/profiles/rcmp/transaction-types.ts';

// Numbers arrive as text, so 13 and "13" are one thing. An `error` is a key under cli.request.

const asNumber = (value: unknown): unknown =>
  typeof value === 'string' && value.trim() !== '' ? Number(value) : value;

function numberAmong<const T extends number>(choices: readonly T[]): z.ZodType<T> {
  return z.preprocess(asNumber, z.literal(choices));
}

function wordAmong<const T extends string>(choices: readonly T[]): z.ZodType<T> {
  const inAnyCase = (word: string): string =>
    choices.find((choice) => choice.toLowerCase() === word.trim().toLowerCase()) ?? word;
  return z.preprocess((value) => (typeof value === 'string' ? inAnyCase(value) : value), z.literal(choices));
}

/** Serialisers write null for what is absent. */
function orElse<T>(schema: z.ZodType<T>, absent: T): z.ZodType<T> {
  return schema.nullish().transform((value) => value ?? absent);
}

const item = z.string().nullable();
const fieldValue = z.union([item, z.array(z.union([item, z.array(item)]))], { error: 'not-a-value' });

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

const image = z
  .strictObject({
    position: numberAmong(FLAT_POSITIONS),
    file: z.string().min(1, { error: 'absent' }),
    source: orElse(wordAmong(IMPRESSION_SOURCES), 'livescan'),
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

export const requestSchema = z.strictObject({
  type: wordAmong(SUBMISSION_TYPES),
  profile: orElse(wordAmong(['rcmp']), 'rcmp'),
  fields: z.record(z.string(), fieldValue),
  images: orElse(z.array(image).superRefine(refuseRepeats('position')), []),
});

export type WrittenValue = z.infer<typeof fieldValue>;
export type RequestedImage = z.infer<typeof image>;
