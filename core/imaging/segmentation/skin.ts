import type { ImpressionSource } from '../../fingers/positions.ts';
import { blur, close, closeRoughly, emptyGrid, open, type Grid } from './grid.ts';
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
/** Inked ridges have about this much contrast for each grey of darkness. Strokes on bare paper have more. */
const CONTRAST_PER_DARKNESS = 1.2;
/** What a grey of aimless contrast, or of darkness, is worth beside a grey of contrast across ridges. */
const SPECK_WORTH = 0.8;
const SMUDGE_WORTH = 0.6;
/** A smudge is worth at most this many times its contrast, so that a smooth stain or shadow is worth nothing. */
const SMUDGE_PER_CONTRAST = 3;
/** A blot takes away at least this share of the paper's light. */
const BLOT_DARKNESS = 0.4;
/** The strongest cells that set the scale: about half of a small fingertip. */
const REFERENCE_CELLS = 600;
/** In greys. The scale stops here, so that a blank image's noise is not raised into ridges. */
const LEAST_CONTRAST = 10;

export function findSkin(texture: Texture, source: ImpressionSource): Skin {
  const darkness = belowPaper(texture.grey);
  const { ridges, cosine, sine } = parallelRidges(texture);
  const marks = (source === 'card' ? marksOnCard : marksOnPlaten)(ridges, texture.contrast, darkness);
  const unwritten = open(close(marks, FLAW_RADIUS), STROKE_RADIUS);
  const strength = normalise(fillBlots(unwritten, darkness, texture.grey));
  return { strength, darkness, cosine, sine };
}

function belowPaper(grey: Grid): Grid {
  const darkness = closeRoughly(grey, PAPER_RADIUS);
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
function marksOnCard(ridges: Grid, contrast: Grid, darkness: Grid): Grid {
  const ink = open(darkness, STROKE_RADIUS).values;
  const { width, height, values } = emptyGrid(ridges.width, ridges.height);
  for (let i = 0; i < values.length; i++) {
    const mark = Math.max(ridges.values[i]!, smudge(contrast.values[i]!, ink[i]!));
    values[i] = Math.min(mark, CONTRAST_PER_DARKNESS * ink[i]!);
  }
  return { width, height, values };
}

/** A platen has no grain or writing, so the specks of dry skin count too. */
function marksOnPlaten(ridges: Grid, contrast: Grid, darkness: Grid): Grid {
  const { width, height, values } = emptyGrid(ridges.width, ridges.height);
  for (let i = 0; i < values.length; i++) {
    const specks = SPECK_WORTH * contrast.values[i]!;
    values[i] = Math.max(ridges.values[i]!, specks, smudge(contrast.values[i]!, darkness.values[i]!));
  }
  return { width, height, values };
}

function smudge(contrast: number, darkness: number): number {
  return Math.min(SMUDGE_WORTH * darkness, SMUDGE_PER_CONTRAST * contrast);
}

/** A dark patch amid ridges is wet or over-inked skin. A border has no ridges beyond it. */
function fillBlots(ridges: Grid, darkness: Grid, grey: Grid): Grid {
  const filled = closeRoughly(ridges, BLOT_RADIUS);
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
