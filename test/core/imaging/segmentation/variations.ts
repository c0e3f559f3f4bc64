import type { FingerBox } from '../../../../core/fingers/box.ts';
import { FINGERS_OF, type Finger } from '../../../../core/fingers/positions.ts';
import { blankImage, type GreyImage } from '../../../../core/imaging/image.ts';
import { seededRandom, type Random } from '../../../../core/random.ts';
import { centreOf, copyOf, lanesOf, overprint, paperOf, retone, rowOf, toneCurve } from './lanes.ts';
import type { Slap } from './slaps.ts';

const moved = (box: FingerBox, dx: number, dy: number) => ({
  finger: box.finger,
  left: box.left + dx,
  right: box.right + dx,
  top: box.top + dy,
  bottom: box.bottom + dy,
});

/** A right hand becomes a left. */
export function mirrored(slap: Slap): Slap {
  const image = copyOf(slap.image);
  const { width, height } = image;
  for (let y = 0; y < height; y++) rowOf(image, y).reverse();
  const opposite = (finger: Finger) => (finger > 5 ? finger - 5 : finger + 5) as Finger;
  return {
    ...slap,
    position: ({ 13: 14, 14: 13, 15: 15 } as const)[slap.position],
    missing: slap.missing.map(opposite),
    image,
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
  for (let y = 0; y < slap.image.height; y++) image.pixels.set(rowOf(slap.image, y), (y + dy) * width + dx);
  return { ...slap, image, fingers: slap.fingers.map((box) => moved(box, dx, dy)) };
}

function shifted(slap: Slap, random: Random): Slap {
  const offset = () => Math.floor(random.between(0, 300));
  return onSheet(slap, slap.image.width + 300, slap.image.height + 300, offset(), offset());
}

function turn({ width, height, pixels }: GreyImage, cos: number, sin: number, paper: number) {
  const across = Math.ceil(width * Math.abs(cos) + height * Math.abs(sin));
  const down = Math.ceil(width * Math.abs(sin) + height * Math.abs(cos));
  const turned = blankImage(across, down, paper);
  const target = turned.pixels;
  for (let y = 0; y < down; y++) {
    let u = (-across / 2) * cos + (y - down / 2) * sin + width / 2 + 0.5;
    let v = (y - down / 2) * cos + (across / 2) * sin + height / 2 + 0.5;
    for (let i = y * across, end = i + across; i < end; i++, u += cos, v -= sin) {
      if (u >= 0 && u < width && v >= 0 && v < height) target[i] = pixels[(v | 0) * width + (u | 0)]!;
    }
  }
  return turned;
}

export function rotatedBy(slap: Slap, degrees: number): Slap {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const { image } = slap;
  const paper = paperOf(image);
  const turned = turn(image, cos, sin, paper);
  const { width, height } = turned;
  const fingers = slap.fingers.map((box, lane) => {
    const ink = lanesOf(slap).inks[lane]!.map(({ x, y }) => ({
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

/** Scales how far each grey lies below the paper. */
function inkCurve(slap: Slap, gain: number) {
  const paper = paperOf(slap.image);
  return toneCurve((grey) => paper - (paper - grey) * gain);
}

function toned(slap: Slap, curve: Uint8Array): Slap {
  const image = copyOf(slap.image);
  retone(image.pixels, curve);
  return { ...slap, image };
}

function inkedWhere(slap: Slap, gain: number, applies: (lane: number, y: number) => boolean): Slap {
  const [image, curve] = [copyOf(slap.image), inkCurve(slap, gain)];
  lanesOf(slap).forEachRun(image, (run, lane, _x, y) => {
    if (applies(lane, y)) retone(run, curve);
  });
  return { ...slap, image };
}

const faint = (slap: Slap, random: Random) => toned(slap, inkCurve(slap, random.between(0.2, 0.5)));

function oneFaint(slap: Slap, random: Random): Slap {
  const chosen = Math.floor(random.between(0, slap.fingers.length));
  return inkedWhere(slap, random.between(0.25, 0.5), (lane) => lane === chosen);
}

function dark(slap: Slap, random: Random): Slap {
  const [gamma, white] = [random.between(1.8, 3), random.between(170, 255)];
  const curve = toneCurve((grey) => white * (grey / 255) ** gamma);
  return toned(slap, curve);
}

/** One blot on each fingertip, and three anywhere. */
function wet(slap: Slap, random: Random): Slap {
  const { width, height } = slap.image;
  const { pixels } = copyOf(slap.image);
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
  const [dx, dy] = [Math.round(random.within(250)), Math.round(random.within(300))];
  const latent = toned(slap, inkCurve(slap, random.between(0.1, 0.3))).image;
  const image = copyOf(slap.image);
  for (let y = Math.max(0, -dy); y < Math.min(image.height, image.height - dy); y++) {
    overprint(rowOf(image, y), rowOf(latent, y + dy), -dx);
  }
  return { ...slap, image };
}

/** Slides the fingers together until each overlaps the next a little. */
function touching(slap: Slap, random: Random): Slap {
  const { width, height } = slap.image;
  const lanes = lanesOf(slap);
  const shifts = [0];
  for (const gap of lanes.gaps) {
    // A missing finger keeps its place.
    const closing = slap.missing.length > 0 && gap > 250 ? 0 : Math.max(0, gap + random.between(4, 24));
    shifts.push(shifts.at(-1)! - Math.round(closing));
  }
  const image = blankImage(width, height, paperOf(slap.image));
  lanes.forEachRun(slap.image, (run, lane, x, y) => overprint(rowOf(image, y), run, x + shifts[lane]!));
  return { ...slap, image, fingers: slap.fingers.map((box, lane) => moved(box, shifts[lane]!, 0)) };
}

const strongJoints = (slap: Slap, random: Random) =>
  inkedWhere(slap, random.between(1.8, 3), (lane, y) => y > slap.fingers[lane]!.bottom);

/** Wipes whole fingers from the image, without declaring them missing. */
export function without(slap: Slap, gone: readonly Finger[]): Slap {
  return {
    ...inkedWhere(slap, 0, (lane) => gone.includes(slap.fingers[lane]!.finger)),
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
