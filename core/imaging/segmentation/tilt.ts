import { blur, emptyGrid, type Grid } from './grid.ts';

/** In degrees. A hand is laid aslant to fit a card, but never on its side. */
const MOST_TILT = 70;
/** In degrees. Fingers splay by about this much, so edges this far apart vote together. */
const SPLAY = 12;
/** In degrees. The spread of tilts expected, which settles a close vote for the more upright. */
const USUAL_TILT = 60;
/** In cells. Smooths the ragged outline of a print. */
const OUTLINE_RADIUS = 3;
/** Skin counts in full from this strength, since faint lower joints show the tilt best. */
const FULL_STRENGTH = 0.5;
/** In degrees. Nobody lays thumbs further aslant than this. */
const MOST_THUMB_TILT = 55;

/** The angle of the fingers, clockwise from upright in radians: the one that most of their outline follows. */
export function findTilt(strength: Grid): number {
  const edges = edgesByDegree(strength);
  let best = { degrees: 0, votes: 0 };
  for (let degrees = -MOST_TILT; degrees <= MOST_TILT; degrees++) {
    let votes = 0;
    for (let off = -2 * SPLAY; off <= 2 * SPLAY; off++) {
      votes += edges[(degrees + off + 180) % 180]! * bell(off / SPLAY);
    }
    votes *= bell(degrees / USUAL_TILT);
    if (votes > best.votes) best = { degrees, votes };
  }
  return (best.degrees * Math.PI) / 180;
}

/** Two thumbs side by side can be wider than they are long, so that their ends outvote their sides. */
export function tiltOfThumbs(tilt: number): number {
  const lean = Math.atan(Math.tan(tilt));
  return Math.abs(lean) > (MOST_THUMB_TILT * Math.PI) / 180 ? tilt - (Math.sign(lean) * Math.PI) / 2 : tilt;
}

function edgesByDegree({ width, height, values: strength }: Grid): Float64Array {
  const cover = emptyGrid(width, height);
  for (let i = 0; i < strength.length; i++) cover.values[i] = Math.min(1, strength[i]! / FULL_STRENGTH);
  const { values } = blur(blur(cover, OUTLINE_RADIUS), 1);
  const edges = new Float64Array(180);
  // The edge of the image cuts fingers at any angle, so it has no vote.
  const margin = OUTLINE_RADIUS + 2;
  for (let y = margin; y < height - margin; y++) {
    for (let i = y * width + margin; i < (y + 1) * width - margin; i++) {
      const dx = values[i + 1]! - values[i - 1]!;
      const dy = values[i + width]! - values[i - width]!;
      const energy = dx * dx + dy * dy;
      if (energy > 0.005) edges[Math.round((Math.atan2(dy, dx) * 180) / Math.PI + 180) % 180]! += energy;
    }
  }
  return edges;
}

function bell(deviations: number): number {
  return Math.exp(-(deviations ** 2) / 2);
}
