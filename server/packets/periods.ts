import { z } from 'zod';
import { document } from '../database/documents.ts';

export const HOUR_MS = 3_600_000;

export const periodsSchema = z.object({
  /** How long packets are expected to wait out an outage (ICD 2.3.5). One that waits longer still goes. */
  holdHours: z.int().min(1).max(720),
  /** How long a settled packet's bytes, and a reply that its station has stored, are kept. */
  keepDays: z.int().min(1).max(365),
});

export const PERIODS = document('periods', periodsSchema, { holdHours: 72, keepDays: 30 });
