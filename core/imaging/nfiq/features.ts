import type { Extraction } from '../minutiae/extraction.ts';

const RELIABILITY_LEVELS = [0.5, 0.6, 0.7, 0.8, 0.9];
const FOREGROUND_QUALITIES = [1, 2, 3, 4];

/**
 * The eleven features of NISTIR 7151: foreground blocks, minutiae, minutiae above each reliability level,
 * and the share of the foreground at each quality.
 */
export function featuresOf({ minutiae, maps }: Extraction): number[] {
  const blocks = [0, 0, 0, 0, 0];
  for (const quality of maps.quality) blocks[quality]!++;
  const foreground = maps.quality.length - blocks[0]!;
  return [
    foreground,
    minutiae.length,
    ...RELIABILITY_LEVELS.map((level) => minutiae.filter(({ reliability }) => reliability > level).length),
    ...FOREGROUND_QUALITIES.map((quality) => blocks[quality]! / Math.max(foreground, 1)),
  ];
}
