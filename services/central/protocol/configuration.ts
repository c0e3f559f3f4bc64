import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Editions } from '../../../core/rules/profile.ts';
import { agencySchema } from '../../../core/station/agencies.ts';
import { policySchema } from '../../../core/station/policy.ts';
import { editionsSchema } from '../../tables/load.ts';

/** The same at both ends, since parsing puts the keys in one order. */
export const digestOfTables = (editions: Editions): string =>
  createHash('sha256')
    .update(JSON.stringify(editionsSchema.parse(editions)))
    .digest('base64url');

export const configurationQuery = z.object({
  tables: z.string().max(100).optional().describe('The `tablesDigest` of the tables that the station has'),
});

export const configurationSchema = z.object({
  station: z.object({
    id: z.uuid(),
    name: z.string(),
    location: z.string().describe('The default for 2.8939. Never empty.'),
  }),
  agency: agencySchema.pick({ name: true, transactions: true, purgeNeedsSupervisor: true }).extend({
    identifier: z.string().describe('1.008'),
    destination: z.string().describe('1.007. Empty until an administrator gives it.'),
    testDestination: z.string().describe('1.007 in test mode'),
  }),
  policy: policySchema,
  tablesDigest: z.string(),
  tables: editionsSchema.optional().describe('Left out if the station has them already'),
  isTrial: z.boolean().describe('Whether a simulated RTID answers, in place of the RCMP'),
});

export type Configuration = z.infer<typeof configurationSchema>;
