// What the agency's server knows of a file number, a TCN or a DCN, from the packets of all its stations.

import { z } from 'zod';
import type { Details } from '../../audit/entries.ts';
import { SUBMISSION_TYPES } from '../../profiles/rcmp/transaction-types.ts';
import { identitySchema } from '../identity.ts';

export const MAX_NUMBER_LENGTH = 60;

export const soughtSchema = z.object({
  number: z.string().max(MAX_NUMBER_LENGTH),
  /** Without it, the number is tried as all three. */
  kind: z.enum(['file', 'tcn', 'dcn']).optional(),
});

export type Sought = z.infer<typeof soughtSchema>;

const originSchema = z.object({
  tcn: z.string(),
  dcn: z.string().optional(),
  /** The name of the station that sent it. */
  station: z.string(),
  at: z.iso.datetime(),
});

const agencyFileSchema = z.object({
  fileNumber: z.string(),
  returned: z.array(identitySchema),
  enrolments: z.array(
    originSchema.extend({
      /** Empty once the person has been forgotten. */
      fields: z.record(z.string(), z.array(z.array(z.string()))),
      sent: identitySchema,
      isAmended: z.boolean(),
      isPurged: z.boolean(),
    }),
  ),
  isInDoubt: z.boolean(),
});

export type AgencyFile = z.infer<typeof agencyFileSchema>;

const foundTransactionSchema = originSchema.extend({
  type: z.enum(SUBMISSION_TYPES),
  outcome: z.enum(['pending', 'answered', 'rejected', 'recalled', 'bounced']),
  /** Those that it named, or that the RCMP put it on. */
  fileNumbers: z.array(z.string()),
  /** Whom an enrolment names, unless it came to nothing or has been forgotten. */
  identity: identitySchema.optional(),
});

export type FoundTransaction = z.infer<typeof foundTransactionSchema>;

export const foundSchema = z.object({
  /** Those with that TCN, and the enrolments with that DCN. The latest is first. */
  transactions: z.array(foundTransactionSchema),
  /** The file with that number, and those of the transactions. */
  files: z.array(agencyFileSchema),
});

export type Found = z.infer<typeof foundSchema>;

/** A file number would identify the applicant, so the log names what was shown by its TCNs. */
export function auditDetailsOf({ kind }: Sought, found?: Found): Details {
  const shown = found ? [...found.transactions, ...found.files.flatMap((file) => file.enrolments)] : [];
  const tcns = [...new Set(shown.map(({ tcn }) => tcn))];
  return { sought: kind, found: found && tcns.length, shown: tcns.join(', ') || undefined };
}
