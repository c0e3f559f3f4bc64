// Every value is that of NIST's MINDTCT (NISTIR 7392) at 500 ppi. NFIQ's network was trained on minutiae
// found with them, so changing one moves our scores away from NIST's.

/** Side of a map block, in pixels: a little under one ridge period. */
export const BLOCK = 8;

/** Side of the window that a block is judged by, in pixels: the block and its eight neighbours. */
export const WINDOW = 24;

/** Directions in a half turn. A direction is a count of these 11.25° steps, clockwise from straight up. */
export const HALF_TURN = 16;

export const CONTRAST = {
  /** Pixels set aside at each end of a window's histogram: a tenth of them. */
  tail: 58,
  /** The least spread of the rest, in 6-bit grey levels. */
  minSpread: 5,
} as const;

/** Powers are squared amplitudes of a wave in a window's row sums, in 6-bit grey levels. */
export const FLOW = {
  /** A weaker wave is noise. */
  minPower: 100_000,
  /** How many times its mean over all directions a wave's peak must be. */
  minProminence: 3.8,
  /** More power than this in one cycle to the window is the edge of the print, not ridges. */
  maxShadingPower: 50_000_000,
  /** Where ridges fork, the peak is lower and has a shoulder on one side. */
  minForkProminence: 0.75 * 3.8,
  /** Direction steps from the peak to the shoulder. */
  forkSteps: 2,
  /** A shoulder's least share of the peak's power. */
  forkShare: 0.7,
} as const;

export const SMOOTHING = {
  /** Neighbours, of eight, that must have a direction for a block to keep its own. */
  neighboursToKeep: 3,
  /** The same, for a block without a direction to be given theirs. */
  neighboursToAdopt: 7,
  /** Squared length of the neighbours' mean vector, from 0 to 1, under which they have no common direction. */
  minAgreement: 0.2,
  /** Direction steps by which a block may differ from its neighbours. */
  maxDissent: 3,
  /** Sides, of four, on which a gap needs a known direction to be bridged. */
  sidesToBridge: 2,
} as const;

export const CURVATURE = {
  /** Direction steps between a block and a neighbour. */
  minBend: 5,
  /** Net turns in one sense around a block without a direction. */
  minVorticity: 5,
} as const;

/** Neighbours, of eight, with a direction that make a block without one a gap within the print. */
export const ENCLOSING_NEIGHBOURS = 7;

/** Blocks over which a poor block lowers the quality of others. */
export const QUALITY_REACH = 2;

export const BINARISING = {
  /** Pixels averaged along the ridge. */
  along: 7,
  /** Pixels averaged across it: about one ridge period. */
  across: 9,
  /** Passes that close one-pixel gaps. */
  gapPasses: 3,
} as const;

export const MERGING = {
  /** Finds nearer than this, in pixels each way and in contour steps, may be one minutia. */
  reach: 10,
  /** Direction steps by which they may differ. */
  maxTurn: 4,
} as const;

/** Placing a minutia where ridges curve too much for the block's direction to be trusted. */
export const APEX = {
  /** Contour steps searched on each side. */
  reach: 14,
  /** Contour steps in each arm of the angle measured. */
  arm: 7,
  /** In radians. A wider angle is a bend, not a tip. */
  maxAngle: Math.PI / 3,
} as const;

/** Two close minutiae that point opposite ways are often one flaw. */
export const PAIRS = {
  /** Direction steps between them. */
  minTurn: 12,
  /** Pixels between the ends of an island, lake or hook. */
  reach: 16,
  /** Contour steps between them. */
  contourSteps: 30,
  /** Pixels across a break in a ridge. */
  breakReach: 8,
  /** Pixels within which the two sides of a break need not be in line. */
  narrowBreak: 6,
  /** Direction steps by which those of a wider break may be out of line. */
  maxBreakSkew: 8,
  /** Changes of colour on the way across. */
  maxCrossings: 2,
} as const;

/** Contour steps around the largest pinhole. */
export const PINHOLE_OUTLINE = 15;

/** Pixels beyond a tip that must still be within the print. */
export const TIP_CLEARANCE = 4;

/** Contour steps on each side within which a minutia's true tip is sought. */
export const TIP_REACH = 7;

/** A true ridge or valley keeps its width behind its tip. */
export const FLARE = {
  /** Contour steps from the tip to the two places where the width is taken. */
  near: 10,
  far: 20,
  /** Far width over near width. */
  maxRatio: 2,
  /** Far width in a block of low flow, in pixels. */
  maxLowFlowWidth: 20,
} as const;

/** Past a true tip the two flanks close in; past a pore they stay parallel. */
export const PORE = {
  /** Pixels beyond the tip from which the flanks are sought. */
  offset: 3,
  /** Pixels searched to each side. */
  reach: 12,
  /** Contour steps along each flank, one way and the other. */
  forward: 10,
  backward: 8,
  /** Forward gap over backward gap, squared. */
  maxRatio: 2.25,
} as const;

export const RELIABILITY = {
  /** Pixels on each side of a minutia whose greys are judged. */
  radius: 11,
  /** Mean and standard deviation of well-inked ridges, in 8-bit grey levels. */
  idealMean: 127,
  idealDeviation: 64,
  /** For each block quality from 0 to 4: the reliability with the worst greys, and what the best add. */
  floor: [0.01, 0.05, 0.1, 0.25, 0.5],
  range: [0, 0.04, 0.14, 0.24, 0.49],
} as const;
