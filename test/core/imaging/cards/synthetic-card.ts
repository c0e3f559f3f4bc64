import type { FingerBox } from '../../../../core/fingers/box.ts';
import type { FlatPosition } from '../../../../core/fingers/positions.ts';
import { blankImage, type GreyImage } from '../../../../core/imaging/image.ts';
import { synthesiseFlat } from '../../../support/flats.ts';

/** Degrees clockwise of the right hand. */
export const TILT = 20;

const PAPER = 240;
const ROW_TOP = 2650;

const SPACES = [
  { position: 14, left: 0, width: 1550, rotation: 0 },
  { position: 15, left: 1550, width: 900, rotation: 0 },
  { position: 13, left: 2450, width: 1550, rotation: TILT },
] as const;

const flats = SPACES.map(({ position, width, rotation }) =>
  synthesiseFlat({ person: 1, position, rotation, offset: { x: 0, y: 0 }, size: { width, height: 1300 } }),
);

export function stamp(card: GreyImage, { width, height, pixels }: GreyImage, left: number, top: number) {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (top + y) * card.width + left + x;
      card.pixels[at] = Math.min(card.pixels[at]!, pixels[y * width + x]!);
    }
  }
}

/** An 8 by 8 inch card at 500 ppi, ruled, with other prints above the plain ones. */
export function syntheticCard(positions: readonly FlatPosition[] = [13, 14, 15]) {
  const image = blankImage(4000, 4000, PAPER);
  const fingers: (FingerBox & { position: FlatPosition })[] = [];
  for (const top of [300, 700, 1300, ROW_TOP, 3950]) stamp(image, blankImage(4000, 6, 40), 0, top);
  for (const [index, { position, left }] of SPACES.entries()) {
    const flat = flats[index]!;
    stamp(image, blankImage(6, 2650, 40), left, 1300);
    stamp(image, flat.image, left, ROW_TOP - 1340);
    if (!positions.includes(position)) continue;
    stamp(image, flat.image, left, ROW_TOP);
    for (const box of flat.fingers) {
      const across = { left: box.left + left, right: box.right + left };
      fingers.push({ ...box, ...across, top: box.top + ROW_TOP, bottom: box.bottom + ROW_TOP, position });
    }
  }
  return { image, fingers };
}
