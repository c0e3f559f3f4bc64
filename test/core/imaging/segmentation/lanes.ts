import type { FingerBox, Point } from '../../../../core/fingers/box.ts';
import { blankImage, WHITE, type GreyImage } from '../../../../core/imaging/image.ts';
import { findSkin } from '../../../../core/imaging/segmentation/skin.ts';
import { measureTexture } from '../../../../core/imaging/segmentation/texture.ts';
import { findTilt } from '../../../../core/imaging/segmentation/tilt.ts';
import type { Slap } from './slaps.ts';

export const centreOf = (box: FingerBox) => ({
  x: (box.left + box.right) / 2,
  y: (box.top + box.bottom) / 2,
});

export function paint({ width, height }: GreyImage, greyAt: (x: number, y: number, index: number) => number) {
  const image = blankImage(width, height);
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index++) {
      image.pixels[index] = Math.max(0, Math.min(WHITE, greyAt(x, y, index)));
    }
  }
  return image;
}

/** What each grey becomes. */
export const toneCurve = (greyFor: (grey: number) => number) =>
  Uint8Array.from({ length: WHITE + 1 }, (_, grey) => Math.max(0, Math.min(WHITE, greyFor(grey))));

export function retone(pixels: Uint8Array, curve: Uint8Array) {
  for (let i = 0; i < pixels.length; i++) pixels[i] = curve[pixels[i]!]!;
}

/** Keeps the darker of each pair of pixels. */
export function overprint(pixels: Uint8Array, print: Uint8Array, offset = 0) {
  const end = Math.min(print.length, pixels.length - offset);
  for (let i = Math.max(0, -offset); i < end; i++) {
    if (print[i]! < pixels[i + offset]!) pixels[i + offset] = print[i]!;
  }
}

export const rowOf = ({ width, pixels }: GreyImage, y: number) => pixels.subarray(y * width, (y + 1) * width);

export const copyOf = (image: GreyImage) => ({ ...image, pixels: new Uint8Array(image.pixels) });

/** The commonest grey among the lighter half. */
export function paperOf({ pixels }: GreyImage) {
  const counts = new Uint32Array(WHITE + 1);
  for (let i = 0; i < pixels.length; i += 31) if (pixels[i]! > 127) counts[pixels[i]!]!++;
  return counts.indexOf(Math.max(...counts));
}

/** Points of ink in a label, less its corners, where writing and lower joints intrude. */
function inkIn({ image, source, position }: Slap, box: FingerBox, paper: number) {
  const { width, pixels } = image;
  // Thumbs stand upright on a platen, so their labels end along the crease.
  const hasSquareFoot = source === 'livescan' && position === 15;
  const centre = centreOf(box);
  const points: Point[] = [];
  for (let y = box.top; y + 8 <= box.bottom; y += 4) {
    for (let x = box.left; x + 8 <= box.right; x += 4) {
      const across = Math.abs(x + 4 - centre.x) / (centre.x - box.left);
      const down = Math.abs(y + 4 - centre.y) / (centre.y - box.top);
      if (Math.hypot(across * across, down * down) > 1 && !(hasSquareFoot && y > centre.y)) continue;
      let sum = 0;
      for (let i = 0; i < 64; i++) sum += pixels[(y + (i >> 3)) * width + x + (i & 7)]!;
      if (sum / 64 < paper - 20) points.push({ x: x + 4, y: y + 4 });
    }
  }
  return points;
}

/** Shares an image out among its fingers, lower joints included, so that each can be moved or wiped. */
function divide(slap: Slap) {
  const { image, source, fingers } = slap;
  const tilt = findTilt(findSkin(measureTexture(image), source).strength);
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  const paper = paperOf(image);
  const across = ({ x, y }: Point) => x * cos + y * sin;
  const extentOf = (ink: Point[]) => ({
    left: Math.min(...ink.map(across)),
    right: Math.max(...ink.map(across)),
  });
  const labelled = fingers.map((box) => inkIn(slap, box, paper));
  const rough = labelled.map(extentOf);
  const borders = [-Infinity, ...rough.slice(1).map((tip, i) => (rough[i]!.right + tip.left) / 2), Infinity];
  // The upright label of a slanted finger takes in a part of its neighbour.
  const inks = labelled.map((ink, lane) =>
    ink.filter((point) => across(point) > borders[lane]! && across(point) <= borders[lane + 1]!),
  );
  const tips = inks.map(extentOf);
  const startOf = (lane: number, y: number) =>
    Math.max(0, Math.min(image.width, Math.floor((borders[lane]! - y * sin) / cos) + 1));
  return {
    /** The points of each fingertip. */
    inks,
    /** Between each fingertip and the next, along a row. */
    gaps: tips.slice(1).map((tip, i) => (tip.left - tips[i]!.right) / cos),
    /** Visits each lane's part of each row, in an image of the slap's size. */
    forEachRun(target: GreyImage, visit: (run: Uint8Array, lane: number, x: number, y: number) => void) {
      for (let y = 0; y < target.height; y++) {
        for (let lane = 0; lane < tips.length; lane++) {
          const x = startOf(lane, y);
          visit(rowOf(target, y).subarray(x, startOf(lane + 1, y)), lane, x, y);
        }
      }
    },
  };
}

const divided = new WeakMap<Slap, ReturnType<typeof divide>>();

export function lanesOf(slap: Slap) {
  if (!divided.has(slap)) divided.set(slap, divide(slap));
  return divided.get(slap)!;
}
