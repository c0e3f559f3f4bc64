/** ICD table A-1. Thumbs are 1 and 6, never 11 and 12 (ICD 4.2, 2.8084). */
export const FINGERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] as const;
export type Finger = (typeof FINGERS)[number];

/** The three flat impressions, in the order of capture: right four, left four, both thumbs. */
export const FLAT_POSITIONS = [13, 14, 15] as const;
export type FlatPosition = (typeof FLAT_POSITIONS)[number];

/** The fingers of each flat, from the left of the image to its right (ICD 4.4, 14.021). */
export const FINGERS_OF: Readonly<Record<FlatPosition, readonly Finger[]>> = {
  13: [2, 3, 4, 5],
  14: [10, 9, 8, 7],
  15: [6, 1],
};

/** How a flat was taken: on a scanner's platen, or in ink on a card. */
export const IMPRESSION_SOURCES = ['livescan', 'card'] as const;
export type ImpressionSource = (typeof IMPRESSION_SOURCES)[number];

/** The standard's impression type for a plain print from each source (ICD table A-3). */
export const PLAIN_IMPRESSION: Readonly<Record<ImpressionSource, number>> = { livescan: 0, card: 2 };

export function isFinger(code: number): code is Finger {
  return FINGERS.some((finger) => finger === code);
}

export function isFlatPosition(code: number): code is FlatPosition {
  return FLAT_POSITIONS.some((position) => position === code);
}

export function flatOf(finger: Finger): FlatPosition {
  if (finger === 1 || finger === 6) return 15;
  return finger < 6 ? 13 : 14;
}

/** The fingers that a flat should show, from left to right. */
export function expectedFingers(position: FlatPosition, missing: readonly Finger[]): Finger[] {
  return FINGERS_OF[position].filter((finger) => !missing.includes(finger));
}

export function isFourFingers(position: number | undefined): position is 13 | 14 {
  return position === 13 || position === 14;
}
