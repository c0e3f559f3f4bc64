import { z } from 'zod';
import { MAX_DCN_SEQUENCE, MAX_TCN_SEQUENCE } from '../profiles/rcmp/control-numbers.ts';

function rangeTo(max: number): z.ZodType<{ first: number; last: number }> {
  const sequence = z.int().min(1).max(max);
  return z.object({ first: sequence, last: sequence }).refine(({ first, last }) => first <= last);
}

export const tcnRange = rangeTo(MAX_TCN_SEQUENCE);
export const dcnRange = rangeTo(MAX_DCN_SEQUENCE);

/** The first six digits of a DCN: its century, year and day of the year. */
export const daySchema = z.string().regex(/^\d{6}$/);

/** Some of an agency's sequence numbers. The DCNs are by day. */
export const numbersSchema = z.object({
  tcns: z.array(tcnRange),
  dcns: z.record(daySchema, z.array(dcnRange)),
});

export type Numbers = z.infer<typeof numbersSchema>;
