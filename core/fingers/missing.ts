import { expectedFingers, FLAT_POSITIONS, type Finger, type FlatPosition } from './positions.ts';

/** Amputated, bandaged, physical limitation (ICD code table 2.8084). */
export const MISSING_REASONS = ['XX', 'UP', 'PL'] as const;
export type MissingReason = (typeof MISSING_REASONS)[number];

export interface MissingFinger {
  readonly finger: Finger;
  readonly reason: MissingReason;
  /** As typed; empty when unknown. */
  readonly date: string;
}

export function fingersIn(missing: readonly MissingFinger[]): Finger[] {
  return missing.map(({ finger }) => finger);
}

/** The flats with a finger left to print. The others are sent as MI (ICD 4.2, 2.8084). */
export function possibleFlats(missing: readonly Finger[]): FlatPosition[] {
  return FLAT_POSITIONS.filter((position) => expectedFingers(position, missing).length > 0);
}
