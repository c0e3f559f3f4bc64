import { clamp } from '../../clamp.ts';
import type { Box, FingerBox, Point } from '../../fingers/box.ts';
import { seededRandom, type Random } from '../../random.ts';
import { WHITE, type GreyImage } from '../image.ts';
import { pastCrease } from './anatomy.ts';
import { ease, noiseAt, noiseField, sample, turned, type Field } from './field.ts';
import { CELL, FULLEST_CONTACT, type Master } from './master.ts';
import type { Skin } from './skin.ts';

/** Where a finger lies on the platen, in pixels at 500 ppi. */
export interface Pose {
  /** The middle of the pad. */
  readonly centre: Point;
  /** Radians clockwise from upright. */
  readonly angle: number;
}

interface Touch extends Pose {
  readonly attempt: number;
  /** 0 is not touching, 1 has landed, and 2 is as hard as can be. */
  readonly pressure: number;
  readonly skin: Skin;
}

interface Platen {
  readonly image: GreyImage;
  /** Pixels at 500 ppi to one of the image. */
  readonly reduction: number;
}

/** The clearance over which ridges thin out to nothing at the edge of the contact. */
const RIM = 0.12;

/** Darker than this, a pixel belongs in the finger's box. */
const VISIBLE = 224;

/** Pixels over which each kind of noise changes. */
const SPAN = { grain: 2.1, flakes: 5.3, blotches: 47 };

/** Darkens the platen where the finger touches it. Gives the box of the last joint, if any of that shows. */
export function press(master: Master, touch: Touch, { image, reduction }: Platen): FingerBox | undefined {
  if (touch.pressure <= 0) return undefined;
  const { anatomy, origin, relief } = master;
  const random = seededRandom('touch', master.person, master.finger, touch.attempt);
  const { stretch, shear, bend, twist } = distortion(random);
  const darknessAt = inking(master, touch, reduction, random);
  const cos = Math.cos(touch.angle);
  const sin = Math.sin(touch.angle);
  const halfLength = anatomy.padLength / 2;

  const area = areaUnder(master, touch, { image, reduction });
  let [left, right, top, bottom] = [image.width, 0, image.height, 0];
  for (let row = area.top; row < area.bottom; row++) {
    for (let column = area.left; column < area.right; column++) {
      const dx = column * reduction - touch.centre.x;
      const dy = row * reduction - touch.centre.y;
      const across = (dx * cos + dy * sin) * anatomy.side;
      const along = dy * cos - dx * sin;
      // Friction holds the middle of the pad while the skin around it is dragged.
      const grip = 1 / (1 + (across * across + along * along) / (halfLength * halfLength));
      const x = across * (1 - stretch) + grip * along * (bend * along - twist);
      const y = along * (1 + stretch) + across * (shear + grip * twist) - halfLength;

      const u = x + origin.x;
      const v = y + origin.y;
      if (u < 0 || v < 0 || u >= relief.width - CELL || v >= relief.height - CELL) continue;
      const grey = WHITE * (1 - darknessAt(u, v));
      const i = row * image.width + column;
      if (grey < image.pixels[i]!) image.pixels[i] = grey;
      if (grey >= VISIBLE || pastCrease(anatomy, x, y) > 0) continue;
      left = Math.min(left, column);
      right = Math.max(right, column + 1);
      top = Math.min(top, row);
      bottom = row + 1;
    }
  }
  return left < right ? { finger: master.finger, left, right, top, bottom } : undefined;
}

/** Each term moves the edge of the pad by up to about half a ridge. */
function distortion(random: Random): Record<'stretch' | 'shear' | 'bend' | 'twist', number> {
  return {
    stretch: random.within(0.02),
    shear: random.within(0.03),
    bend: random.within(0.0002),
    twist: random.within(0.06),
  };
}

/** Pixels by which distortion can carry skin outside its master's rectangle. */
const SLACK = 12;

function areaUnder({ anatomy, origin, relief }: Master, pose: Pose, { image, reduction }: Platen): Box {
  const tip = anatomy.padLength / 2 - origin.y;
  const corners = [-origin.x - SLACK, origin.x + SLACK].flatMap((x) =>
    [tip - SLACK, tip + relief.height + SLACK].map((y) => turned({ x, y }, pose.angle)),
  );
  const columns = corners.map(({ x }) => clamp(Math.round((pose.centre.x + x) / reduction), 0, image.width));
  const rows = corners.map(({ y }) => clamp(Math.round((pose.centre.y + y) / reduction), 0, image.height));
  return {
    left: Math.min(...columns),
    right: Math.max(...columns),
    top: Math.min(...rows),
    bottom: Math.max(...rows),
  };
}

/** How dark each pixel of the master prints, from 0 to 1. */
function inking(
  master: Master,
  touch: Touch,
  reduction: number,
  random: Random,
): (u: number, v: number) => number {
  const { relief, clearance } = master;
  const { pressure, skin } = touch;
  const noise = noiseField(random);
  // Roughly lengthways: a sideways slide would run along most of an arch's ridges and leave them sharp.
  const slide = turned({ x: 0, y: skin.slide }, random.within(0.6));
  // Once landed, a finger spreads only a little further, and its ridges thicken instead.
  const reach = Math.min(pressure, 1 + (FULLEST_CONTACT - 1) * (pressure - 1), FULLEST_CONTACT);
  const swell = skin.swell + 0.55 * (Math.min(pressure, 2) - 1);
  // A larger pixel straddles more of a ridge's edge.
  const softness = skin.softness * (0.75 + 0.25 * reduction);

  return (u, v) => {
    const contact = reach - sample(clearance, u / CELL, v / CELL);
    if (contact <= 0) return 0;
    const ridge = skin.slide > 0 ? smeared(relief, u, v, slide) : sample(relief, u, v);
    const blotch = noiseAt(noise, u / SPAN.blotches, v / SPAN.blotches);
    // Noise is read askew, so that its grid does not show.
    const grain = noiseAt(noise, (0.8 * u + 0.6 * v) / SPAN.grain, (0.8 * v - 0.6 * u) / SPAN.grain);
    const flake = noiseAt(noise, (0.6 * u - 0.8 * v) / SPAN.flakes, (0.6 * v + 0.8 * u) / SPAN.flakes);
    const firmness = ease(contact / 0.45);
    const rim = ease(contact / RIM);
    // Skin that barely touches prints thin and broken.
    const roughness = (skin.grain * grain + skin.flakes * flake) * (1 + 0.8 * (1 - firmness));
    const lift = 0.75 * (1 - firmness) + 0.4 * (1 - rim);
    const height = skin.ridges * ridge + swell + roughness + skin.blotches * blotch - lift;
    const depth = (0.72 + 0.2 * firmness + 0.08 * (blotch + grain)) * Math.min(1, 0.3 + 2 * rim);
    return skin.ink * depth * ease(0.5 + height / softness);
  };
}

const SMEAR_SAMPLES = 5;

/** The mean height along a slide. */
function smeared(relief: Field, u: number, v: number, slide: Point): number {
  let sum = 0;
  for (let i = 0; i < SMEAR_SAMPLES; i++) {
    const share = i / (SMEAR_SAMPLES - 1) - 0.5;
    const x = clamp(u + share * slide.x, 0, relief.width - 2);
    const y = clamp(v + share * slide.y, 0, relief.height - 2);
    sum += sample(relief, x, y);
  }
  return sum / SMEAR_SAMPLES;
}
