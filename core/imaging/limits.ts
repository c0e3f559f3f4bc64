import type { Size } from '../fingers/box.ts';

/** The largest image file that is opened: 200 MB. */
export const MAX_IMAGE_BYTES = 200_000_000;

/** The largest image that is decoded: 100 megapixels. */
export const MAX_IMAGE_PIXELS = 100_000_000;

/** The longest side that is decoded, in pixels: the most that WSQ and JPEG can state. */
export const MAX_IMAGE_SIDE = 65_535;

/** The largest Type-14 flat at 500 ppi, 3.2 by 3 inches. */
export const LARGEST_FLAT: Size = { width: 1600, height: 1500 };

/** 14.006 and 14.007 have at least three digits. */
export const SMALLEST_FLAT: Size = { width: 100, height: 100 };

/** The WSQ compression that the RCMP asks for (ICD 2.1.3). */
export const DEFAULT_RATIO = 15;

/** NFIQ runs from 1, the best, to this. */
export const WORST_NFIQ = 5;
