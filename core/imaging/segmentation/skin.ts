import { blur, close, emptyGrid, open, type Grid } from './grid.ts';
import type { Texture } from './texture.ts';

/** Where friction skin touched, as against paper, writing, ruled lines and borders. */
export interface Skin {
  /** The strength of ridges: 1 is that of the best fingertip, however faint the image. */
  readonly strength: Grid;
  /** Greys below the nearby paper. Creases show here. */
  readonly darkness: Grid;
  /** The ridges' normal at twice its angle. Its length, up to 1, is how well they agree. */
  readonly cosine: Grid;
  readonly sine: Grid;
}

/** Radii, in cells. Pen strokes and type are narrower than the first; blots and punched holes, the second. */
const STROKE_RADIUS = 2;
const BLOT_RADIUS = 13;
/** In cells. There is bare paper this near to the middle of the widest thumb. */
const PAPER_RADIUS = 40;
/** Cores, scars and dry specks interrupt ridges for less than this radius, in cells. */
const FLAW_RADIUS = 1;
/** Even thin, dry ridges have less contrast than this for each grey of darkness. */
const CONTRAST_PER_DARKNESS = 2;
/** A blot takes away at least this share of the paper's light. */
const BLOT_DARKNESS = 0.4;
/** The strongest cells that set the scale: about half of a small fingertip. */
const REFERENCE_CELLS = 600;
/** In greys. The scale stops here, so that a blank image's noise is not raised into ridges. */
const LEAST_CONTRAST = 10;

export function findSkin(texture: Texture): Skin {
  const darkness = belowPaper(texture.grey);
  const { ridges, cosine, sine } = parallelRidges(texture);
  const unwritten = open(close(whereInked(ridges, darkness), FLAW_RADIUS), STROKE_RADIUS);
  const strength = normalise(fillBlots(unwritten, darkness, texture.grey));
  return { strength, darkness, cosine, sine };
}

function belowPaper(grey: Grid): Grid {
  const darkness = close(grey, PAPER_RADIUS);
  for (let i = 0; i < grey.values.length; i++) darkness.values[i]! -= grey.values[i]!;
  return darkness;
}

/** Keeps the part of the contrast that runs one way over neighbouring cells, as grain does not. */
function parallelRidges(texture: Texture): { ridges: Grid; cosine: Grid; sine: Grid } {
  const { width, height, values: contrast } = texture.contrast;
  const cosine = blur(texture.cosine, 1);
  const sine = blur(texture.sine, 1);
  const ridges = emptyGrid(width, height);
  for (let i = 0; i < contrast.length; i++) {
    const energy = Math.sqrt(cosine.values[i]! ** 2 + sine.values[i]! ** 2);
    ridges.values[i] = Math.min(contrast[i]!, Math.sqrt(energy));
    const scale = 1 / (Math.max(energy, contrast[i]! ** 2) + 1);
    cosine.values[i]! *= scale;
    sine.values[i]! *= scale;
  }
  return { ridges, cosine, sine };
}

/** A print darkens all of its area, while writing leaves bare paper between its strokes. */
function whereInked(ridges: Grid, darkness: Grid): Grid {
  const inked = open(darkness, STROKE_RADIUS);
  const { values } = inked;
  for (let i = 0; i < values.length; i++)
    values[i] = Math.min(ridges.values[i]!, CONTRAST_PER_DARKNESS * values[i]!);
  return inked;
}

/** A dark patch amid ridges is wet or over-inked skin. A border has no ridges beyond it. */
function fillBlots(ridges: Grid, darkness: Grid, grey: Grid): Grid {
  const filled = close(ridges, BLOT_RADIUS);
  const { values } = filled;
  for (let i = 0; i < values.length; i++) {
    const isBlot = darkness.values[i]! > BLOT_DARKNESS * (darkness.values[i]! + grey.values[i]!);
    if (!isBlot) values[i] = ridges.values[i]!;
  }
  return filled;
}

function normalise({ width, height, values }: Grid): Grid {
  const counts = new Uint32Array(256);
  for (let i = 0; i < values.length; i++) counts[Math.min(255, values[i]! | 0)]!++;
  let reference = counts.length;
  for (let seen = 0; seen < REFERENCE_CELLS && reference > LEAST_CONTRAST;) seen += counts[--reference]!;
  const scaled = emptyGrid(width, height);
  for (let i = 0; i < values.length; i++) scaled.values[i] = values[i]! / reference;
  return scaled;
}
