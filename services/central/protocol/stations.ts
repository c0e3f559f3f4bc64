import { z } from 'zod';
import { MAX_CODE_LENGTH } from '../invitation.ts';

export const renewalSchema = z.object({
  csr: z.string().max(10_000).describe('PEM, for an RSA key of 2048 bits or more or a P-256 key'),
});

export const joiningSchema = renewalSchema.extend({
  code: z.string().max(MAX_CODE_LENGTH),
  stationId: z
    .uuid()
    .optional()
    .describe('Refuse, and keep the code, unless it is for this station or the server has none such'),
  agencies: z
    .array(z.string().max(20))
    .max(100)
    .optional()
    .describe('Refuse, and keep the code, unless it is for one of these'),
});

export type Joining = z.infer<typeof joiningSchema>;

export const certifiedSchema = z.object({ certificate: z.string().describe('PEM') });
