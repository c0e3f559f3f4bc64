import type { FingerBox } from '../../core/fingers/box.ts';
import { blankImage, WHITE, type GreyImage } from '../../core/imaging/image.ts';
import { findSkin } from '../../core/imaging/segmentation/skin.ts';
import { measureTexture } from '../../core/imaging/segmentation/texture.ts';
import { findTilt } from '../../core/imaging/segmentation/tilt.ts';
import type { Point } from '../../core/imaging/segmentation/upright.ts';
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

/** The commonest grey among the lighter half. */
export function paperOf({ pixels }: GreyImage) {
  const counts = new Uint32Array(WHITE + 1);
  for (let i = 0; i < pixels.length; i += 7) if (pixels[i]! > 127) counts[pixels[i]!]!++;
  return counts.indexOf(Math.max(...counts));
}

/** Points of ink in a label, less its corners, where writing and lower joints intrude. */
export function inkIn({ width, pixels }: GreyImage, box: FingerBox, paper: number) {
  const centre = centreOf(box);
  const points: Point[] = [];
  for (let y = box.top; y + 8 <= box.bottom; y += 4) {
    for (let x = box.left; x + 8 <= box.right; x += 4) {
      const across = Math.abs(x + 4 - centre.x) / (centre.x - box.left);
      const down = Math.abs(y + 4 - centre.y) / (centre.y - box.top);
      if (across ** 4 + down ** 4 > 1) continue;
      let sum = 0;
      for (let i = 0; i < 64; i++) sum += pixels[(y + (i >> 3)) * width + x + (i & 7)]!;
      if (sum / 64 < paper - 20) points.push({ x: x + 4, y: y + 4 });
    }
  }
  return points;
}

/** Shares an image out among its fingers, lower joints included, so that each can be moved or wiped. */
export function lanesOf({ image, source, fingers }: Slap) {
  const tilt = findTilt(findSkin(measureTexture(image), source).strength);
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  const paper = paperOf(image);
  const tips = fingers.map((box) => {
    const across = inkIn(image, box, paper).map(({ x, y }) => x * cos + y * sin);
    return { left: Math.min(...across), right: Math.max(...across) };
  });
  const borders = tips.slice(1).map((tip, i) => (tips[i]!.right + tip.left) / 2);
  return {
    /** Between each fingertip and the next, along a row. */
    gaps: tips.slice(1).map((tip, i) => (tip.left - tips[i]!.right) / cos),
    laneAt(x: number, y: number) {
      let lane = 0;
      while (lane < borders.length && x * cos + y * sin > borders[lane]!) lane++;
      return lane;
    },
  };
}
