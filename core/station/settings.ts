import { z } from 'zod';
import { LANGUAGES } from '../language.ts';

const text = z.string().max(200);

/** The shape of a station's settings. Whether a value suits the ICD is for `checkSettings` to say. */
export const settingsSchema = z.object({
  language: z.enum(LANGUAGES),
  /** 1.008 */
  agency: text,
  /** 1.007 */
  destination: text,
  /** The default for 2.8939. */
  location: text,
  /** The default for 2.8067: make, model and serial number. */
  equipment: z.tuple([text, text, text]),
  /** The worst NFIQ score that needs no override. */
  qualityThreshold: z.int().min(1).max(5),
  /** How often a flat must be tried on a scanner before an override is offered (ICD 4.2, 2.893). */
  attemptsBeforeOverride: z.int().min(1).max(9),
  autoCapture: z.boolean(),
  /** Where single-finger readers are attached. No other port is written to. */
  serialPorts: z.array(text).max(8),
  /** A submission with no result after this long is overdue. */
  overdueHours: z.int().min(1).max(720),
  /** How long a border officer waits for a verification before being told that it has timed out. */
  verificationSeconds: z.int().min(5).max(600),
  /** The error codes that mean a duplicate DCN. The ICD names none (ICD 2.2.5). */
  duplicateDcnCodes: z.array(text).max(20),
  /** Whether the form offers the tags that the ICD reserves for future use. */
  offerFutureUse: z.boolean(),
  /** The station locks after this long without its operator. */
  idleMinutes: z.int().min(1).max(60),
});

export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  language: 'en',
  agency: '',
  destination: '',
  location: '',
  equipment: ['', '', ''],
  qualityThreshold: 3,
  attemptsBeforeOverride: 3,
  autoCapture: true,
  serialPorts: [],
  overdueHours: 24,
  verificationSeconds: 60,
  duplicateDcnCodes: [],
  offerFutureUse: false,
  idleMinutes: 10,
};
