import type { FingerBox } from '../../core/fingers/box.ts';
import { FINGERS_OF, type Finger } from '../../core/fingers/positions.ts';
import { blankImage, type GreyImage } from '../../core/imaging/image.ts';
import { seededRandom, type Random } from '../../core/random.ts';
import { centreOf, inkIn, lanesOf, paint, paperOf } from './lanes.ts';
import type { Slap } from './slaps.ts';

const greyOr = (paper: number, { width, height, pixels }: GreyImage, x: number, y: number) =>
  x >= 0 && x < width && y >= 0 && y < height ? pixels[y * width + x]! : paper;

const moved = (box: FingerBox, dx: number, dy: number) => ({
  finger: box.finger,
  left: box.left + dx,
  right: box.right + dx,
  top: box.top + dy,
  bottom: box.bottom + dy,
});

/** A right hand becomes a left. */
export function mirrored(slap: Slap): Slap {
  const { width, pixels } = slap.image;
  const opposite = (finger: Finger) => (finger > 5 ? finger - 5 : finger + 5) as Finger;
  return {
    ...slap,
    position: ({ 13: 14, 14: 13, 15: 15 } as const)[slap.position],
    missing: slap.missing.map(opposite),
    image: paint(slap.image, (x, y) => pixels[y * width + width - 1 - x]!),
    fingers: slap.fingers
      .map((box) => ({
        ...box,
        finger: opposite(box.finger),
        left: width - box.right,
        right: width - box.left,
      }))
      .reverse(),
  };
}

/** Lays the flat at an offset on a larger blank sheet. */
export function onSheet(slap: Slap, width: number, height: number, dx: number, dy: number): Slap {
  const image = blankImage(width, height, paperOf(slap.image));
  for (let y = 0; y < slap.image.height; y++) {
    const row = slap.image.pixels.subarray(y * slap.image.width, (y + 1) * slap.image.width);
    image.pixels.set(row, (y + dy) * width + dx);
  }
  return { ...slap, image, fingers: slap.fingers.map((box) => moved(box, dx, dy)) };
}

function shifted(slap: Slap, random: Random): Slap {
  const offset = () => Math.floor(random.between(0, 300));
  return onSheet(slap, slap.image.width + 300, slap.image.height + 300, offset(), offset());
}

export function rotatedBy(slap: Slap, degrees: number): Slap {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const { image } = slap;
  const paper = paperOf(image);
  const width = Math.ceil(image.width * Math.abs(cos) + image.height * Math.abs(sin));
  const height = Math.ceil(image.width * Math.abs(sin) + image.height * Math.abs(cos));
  const turned = paint(blankImage(width, height), (x, y) => {
    const u = (x - width / 2) * cos + (y - height / 2) * sin + image.width / 2;
    const v = (y - height / 2) * cos - (x - width / 2) * sin + image.height / 2;
    return greyOr(paper, image, Math.round(u), Math.round(v));
  });
  const fingers = slap.fingers.map((box) => {
    const ink = inkIn(image, box, paper).map(({ x, y }) => ({
      x: x - image.width / 2,
      y: y - image.height / 2,
    }));
    const xs = ink.map(({ x, y }) => Math.round(x * cos - y * sin + width / 2));
    const ys = ink.map(({ x, y }) => Math.round(x * sin + y * cos + height / 2));
    return {
      ...box,
      left: Math.min(...xs),
      right: Math.max(...xs),
      top: Math.min(...ys),
      bottom: Math.max(...ys),
    };
  });
  return { ...slap, image: turned, fingers };
}

/** Scales how far each pixel lies below the paper. */
function inked(slap: Slap, gainAt: (x: number, y: number) => number): Slap {
  const paper = paperOf(slap.image);
  const { pixels } = slap.image;
  return { ...slap, image: paint(slap.image, (x, y, i) => paper - (paper - pixels[i]!) * gainAt(x, y)) };
}

function faint(slap: Slap, random: Random): Slap {
  const gain = random.between(0.2, 0.5);
  return inked(slap, () => gain);
}

function oneFaint(slap: Slap, random: Random): Slap {
  const lanes = lanesOf(slap);
  const lane = Math.floor(random.between(0, slap.fingers.length));
  const gain = random.between(0.25, 0.5);
  return inked(slap, (x, y) => (lanes.laneAt(x, y) === lane ? gain : 1));
}

function dark(slap: Slap, random: Random): Slap {
  const [gamma, white] = [random.between(1.8, 3), random.between(170, 255)];
  const greys = Array.from({ length: 256 }, (_, grey) => white * (grey / 255) ** gamma);
  return { ...slap, image: paint(slap.image, (_x, _y, i) => greys[slap.image.pixels[i]!]!) };
}

/** One blot on each fingertip, and three anywhere. */
function wet(slap: Slap, random: Random): Slap {
  const { width, height } = slap.image;
  const pixels = slap.image.pixels.slice();
  const strays = [1, 2, 3].map(() => ({ x: random.between(0, width), y: random.between(0, height) }));
  for (const near of [...slap.fingers.map(centreOf), ...strays]) {
    const [cx, cy, radius] = [
      near.x + random.within(60),
      near.y + random.within(100),
      random.between(40, 90),
    ];
    for (let y = Math.max(0, Math.ceil(cy - radius)); y < Math.min(height, cy + radius); y++) {
      for (let x = Math.max(0, Math.ceil(cx - radius)); x < Math.min(width, cx + radius); x++) {
        const depth = Math.max(0, Math.min(1, (radius - Math.hypot(x - cx, y - cy)) / 12));
        pixels[y * width + x]! += (40 - pixels[y * width + x]!) * depth;
      }
    }
  }
  return { ...slap, image: { width, height, pixels } };
}

/** The same hand, left faintly on the platen by an earlier try. */
function ghost(slap: Slap, random: Random): Slap {
  const { image } = slap;
  const paper = paperOf(image);
  const [dx, dy] = [Math.round(random.within(250)), Math.round(random.within(300))];
  const gain = random.between(0.1, 0.3);
  const latent = (x: number, y: number) => paper - (paper - greyOr(paper, image, x + dx, y + dy)) * gain;
  return { ...slap, image: paint(image, (x, y, i) => Math.min(image.pixels[i]!, latent(x, y))) };
}

/** Slides the fingers together until each overlaps the next a little. */
function touching(slap: Slap, random: Random): Slap {
  const { width, height, pixels } = slap.image;
  const lanes = lanesOf(slap);
  const shifts = [0];
  for (const gap of lanes.gaps) {
    // A missing finger keeps its place.
    const closing = slap.missing.length > 0 && gap > 250 ? 0 : Math.max(0, gap + random.between(4, 24));
    shifts.push(shifts.at(-1)! - Math.round(closing));
  }
  const image = blankImage(width, height, paperOf(slap.image));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const to = y * width + Math.max(0, x + shifts[lanes.laneAt(x, y)]!);
      image.pixels[to] = Math.min(image.pixels[to]!, pixels[y * width + x]!);
    }
  }
  return { ...slap, image, fingers: slap.fingers.map((box, lane) => moved(box, shifts[lane]!, 0)) };
}

function strongJoints(slap: Slap, random: Random): Slap {
  const lanes = lanesOf(slap);
  const gain = random.between(1.8, 3);
  return inked(slap, (x, y) => (y > slap.fingers[lanes.laneAt(x, y)]!.bottom ? gain : 1));
}

/** Wipes whole fingers from the image, without declaring them missing. */
export function without(slap: Slap, gone: readonly Finger[]): Slap {
  const lanes = lanesOf(slap);
  const gains = slap.fingers.map(({ finger }) => (gone.includes(finger) ? 0 : 1));
  return {
    ...inked(slap, (x, y) => gains[lanes.laneAt(x, y)]!),
    fingers: slap.fingers.filter(({ finger }) => !gone.includes(finger)),
  };
}

function removed(slap: Slap, random: Random): Slap {
  const kept = slap.fingers.map(({ finger }) => finger);
  for (let count = Math.floor(random.between(1, kept.length)); count > 0; count--) {
    kept.splice(Math.floor(random.between(0, kept.length)), 1);
  }
  const missing = FINGERS_OF[slap.position].filter((finger) => !kept.includes(finger));
  return { ...without(slap, missing), missing };
}

const VARIATIONS = {
  mirrored,
  shifted,
  rotated: (slap: Slap, random: Random) => rotatedBy(slap, random.within(30)),
  faint,
  'one faint': oneFaint,
  dark,
  wet,
  ghost,
  touching,
  'strong joints': strongJoints,
  removed,
};

export const VARIATION_NAMES = Object.keys(VARIATIONS) as (keyof typeof VARIATIONS)[];

export function vary(slap: Slap, variation: keyof typeof VARIATIONS, seed: number): Slap {
  const varied = VARIATIONS[variation](slap, seededRandom(slap.name, variation, seed));
  return { ...varied, name: `${slap.name}, ${variation}` };
}
