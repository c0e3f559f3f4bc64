import type { FingerBox, Size } from '../fingers/box.ts';
import { expectedFingers, type Finger, type FlatPosition } from '../fingers/positions.ts';
import { PPI } from '../imaging/image.ts';
import { middleOfInk } from '../imaging/ink.ts';
import { survey } from '../imaging/segmentation/segment.ts';
import { findSkin } from '../imaging/segmentation/skin.ts';
import { measureTexture } from '../imaging/segmentation/texture.ts';
import { findTilt } from '../imaging/segmentation/tilt.ts';
import { enlarged, type Frame } from './frame.ts';
import { measureRidges, type Ridges } from './ridges.ts';

export interface WantedFlat {
  readonly position: FlatPosition;
  readonly missing: readonly Finger[];
}

export interface SeenFinger extends Ridges {
  readonly box: FingerBox;
}

/** What one live frame shows, in its own pixels. */
export interface Sighting extends Size {
  readonly ppi: number;
  readonly fingers: readonly SeenFinger[];
  readonly hasExtraFinger: boolean;
  /** Degrees from upright, either way. */
  readonly tilt: number;
}

function scaled({ finger, left, right, top, bottom }: FingerBox, scale: number): FingerBox {
  const at = (pixel: number): number => Math.floor(pixel * scale);
  return { finger, left: at(left), right: at(right), top: at(top), bottom: at(bottom) };
}

/** Finds the fingers as they will be found in the flat, so that the preview promises nothing else. */
export function judgeFrame(preview: Frame, wanted: WantedFlat): Sighting {
  const { image, ppi } = preview;
  const platen = { width: image.width, height: image.height, ppi };
  const standard = enlarged(preview);
  if (!middleOfInk(standard)) return { ...platen, fingers: [], hasExtraFinger: false, tilt: 0 };

  const skin = findSkin(measureTexture(standard), 'livescan');
  const tilt = findTilt(skin.strength);
  const { fingers, seen } = survey(skin, tilt, standard, { ...wanted, source: 'livescan' });
  return {
    ...platen,
    fingers: fingers
      .map((box) => scaled(box, ppi / PPI))
      .map((box) => ({ box, ...measureRidges(image, box) })),
    hasExtraFinger: seen.length > expectedFingers(wanted.position, wanted.missing).length,
    tilt: Math.abs((tilt * 180) / Math.PI),
  };
}
