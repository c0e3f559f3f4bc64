import type { FingerBox, Size } from '../../fingers/box.ts';
import { expectedFingers, type Finger, type FlatPosition } from '../../fingers/positions.ts';
import { cutOffFingers } from '../checks/cut-off.ts';
import { PPI } from '../image.ts';
import { isBlank } from '../ink.ts';
import { survey } from '../segmentation/segment.ts';
import { findSkin } from '../segmentation/skin.ts';
import { measureTexture } from '../segmentation/texture.ts';
import { findTilt } from '../segmentation/tilt.ts';
import { enlarged, type Frame } from './frame.ts';
import { measureRidges, type Ridges } from './ridges.ts';

const SIDES = ['left', 'right'] as const;
type Side = (typeof SIDES)[number];

/** Skin is on an edge when this many inches of it are darker than this grey. */
const SPILL = { inches: 0.08, grey: 192 };

export interface WantedFlat {
  readonly position: FlatPosition;
  readonly missing: readonly Finger[];
}

export interface SeenFinger extends Ridges {
  readonly box: FingerBox;
  /** Merely touching the platen's edge is not enough: on a small platen, most hands do. */
  readonly isCutOff: boolean;
}

/** What one live frame shows, in its own pixels. */
export interface FrameReading extends Size {
  readonly ppi: number;
  readonly fingers: readonly SeenFinger[];
  readonly hasExtraFinger: boolean;
  /** The sides of the platen that skin runs over, whether or not a finger was found there. */
  readonly spills: readonly Side[];
  /** Degrees from upright, either way. */
  readonly tilt: number;
}

function scaled({ finger, left, right, top, bottom }: FingerBox, scale: number): FingerBox {
  const at = (pixel: number): number => Math.floor(pixel * scale);
  return { finger, left: at(left), right: at(right), top: at(top), bottom: at(bottom) };
}

function spillsOver({ image: { width, pixels }, ppi }: Frame, side: Side): boolean {
  let dark = 0;
  for (let i = side === 'left' ? 0 : width - 1; i < pixels.length; i += width) {
    if (pixels[i]! < SPILL.grey) dark++;
  }
  return dark > SPILL.inches * ppi;
}

/** Finds the fingers as they will be found in the flat, so that the preview promises nothing else. */
export function judgeFrame(preview: Frame, wanted: WantedFlat): FrameReading {
  const { image, ppi } = preview;
  const platen = { width: image.width, height: image.height, ppi };
  const standard = enlarged(preview);
  if (isBlank(standard)) return { ...platen, fingers: [], hasExtraFinger: false, spills: [], tilt: 0 };

  const skin = findSkin(measureTexture(standard), 'livescan');
  const tilt = findTilt(skin.strength);
  const flat = survey(skin, tilt, standard, { ...wanted, source: 'livescan' });
  const cutOff = cutOffFingers(flat, standard);
  return {
    ...platen,
    fingers: flat.fingers
      .map((box) => scaled(box, ppi / PPI))
      .map((box) => ({ box, isCutOff: cutOff.includes(box.finger), ...measureRidges(image, box) })),
    hasExtraFinger: flat.seen.length > expectedFingers(wanted.position, wanted.missing).length,
    spills: SIDES.filter((side) => spillsOver(preview, side)),
    tilt: Math.abs((tilt * 180) / Math.PI),
  };
}
