import { z } from 'zod';
import { DEFAULT_SETTINGS, settingsSchema } from './settings.ts';

/** The settings that a central server decides for all its stations. The rest depend on the desk. */
export const policySchema = settingsSchema
  .pick({
    qualityThreshold: true,
    attemptsBeforeOverride: true,
    overdueHours: true,
    verificationSeconds: true,
    duplicateDcnCodes: true,
    offerFutureUse: true,
    idleMinutes: true,
  })
  .extend({
    /** How long a central account works at a station that cannot reach the server. */
    offlineDays: z.int().min(1).max(90),
  });

export type Policy = z.infer<typeof policySchema>;

export const DEFAULT_POLICY: Policy = policySchema.parse({ ...DEFAULT_SETTINGS, offlineDays: 7 });

/** All the settings that a station cannot change once it has joined. */
export const CENTRAL_SETTINGS = [
  'agency',
  'destination',
  'location',
  ...policySchema.keyof().exclude(['offlineDays']).options,
] as const;
