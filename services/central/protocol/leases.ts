import { z } from 'zod';
import { daySchema, numbersSchema } from '../../../core/station/number-sets.ts';

const MAX_SPANS = 5000;

/** The most days of DCNs that one request may name. */
export const MAX_DAYS = 400;

const boundedNumbers = numbersSchema.refine(
  ({ tcns, dcns }) =>
    Object.keys(dcns).length <= MAX_DAYS && tcns.length + Object.values(dcns).flat().length <= MAX_SPANS,
);

export const turnSchema = z.object({
  serial: z.int32().min(0).describe('0 after joining, and then as the last answer that was stored gave it'),
  receipt: z.string().max(64).describe('Empty after joining, and then as that answer gave it'),
});

export const leaseRequestSchema = turnSchema.extend({
  ticket: z.uuid().describe('New each time that an answer is stored. The same one gets the same blocks.'),
  agency: z.string().max(20),
  day: daySchema.describe('The first six digits of the DCN that is needed next'),
  left: boundedNumbers.describe('Leased, and not yet used'),
  used: boundedNumbers.describe(
    'With serial 0, all that was used before joining. Later, the latest days’ DCNs.',
  ),
  busiestDay: z
    .object({ tcns: z.int32().min(0), dcns: z.int32().min(0) })
    .describe('The most that it has used in a day, lately'),
});

export type LeaseRequest = z.infer<typeof leaseRequestSchema>;

export const leaseAnswerSchema = turnSchema.extend({
  now: z.iso.datetime(),
  kept: numbersSchema.describe('What the station may keep of `left`. It must drop the rest.'),
  granted: numbersSchema.describe('To be added, once'),
});

export type LeaseAnswer = z.infer<typeof leaseAnswerSchema>;

export const lessorSchema = z.object({ agency: z.string() });
