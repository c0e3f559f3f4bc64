// How a packet states the resolution of its images.

import { PPI } from '../imaging/image.ts';

export const MILLIMETRES_PER_INCH = 25.4;

/** By the scale units of a tagged image record, its field 8. */
export const UNITS_PER_INCH: Readonly<Record<string, number>> = { 1: 1, 2: 2.54 };

/** ANSI/NIST-ITL 1-2000 allows a resolution to be off by 1%. */
const RESOLUTION_TOLERANCE = 0.01;

export const isSameResolution = (one: number, other: number): boolean =>
  Math.abs(one - other) <= other * RESOLUTION_TOLERANCE;
export const isTooCoarse = (ppi: number): boolean => ppi < PPI * (1 - RESOLUTION_TOLERANCE);
export const isFiner = (ppi: number): boolean => ppi > PPI * (1 + RESOLUTION_TOLERANCE);
