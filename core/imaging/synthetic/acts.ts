import type { PracticeAct } from '../../devices/practice.ts';
import {
  expectedFingers,
  FINGERS,
  FINGERS_OF,
  type Finger,
  type FlatPosition,
} from '../../fingers/positions.ts';
import type { FlatRecipe } from './flat.ts';

/** Degrees and pixels: plainly wrong, yet every finger still shows. */
const ASKEW = 30;
const PAST_THE_TOP = { fingers: -290, thumbs: -540 };

/** Four fingers of the other hand. In place of the thumbs, the right hand. */
const MISTAKEN_FOR: Readonly<Record<FlatPosition, FlatPosition>> = { 13: 14, 14: 13, 15: 13 };

const onOtherHand = (finger: Finger): Finger => FINGERS[(finger + 4) % FINGERS.length]!;

/** What a person does when asked for a flat, given how they are to act. */
export function actOut(act: PracticeAct, asked: FlatRecipe): FlatRecipe {
  const { position, missing = [] } = asked;
  switch (act) {
    case 'good':
      return asked;
    case 'dry':
    case 'wet':
    case 'smudged':
    case 'worn':
      return { ...asked, skin: Object.fromEntries(FINGERS_OF[position].map((finger) => [finger, act])) };
    case 'rotated':
      return { ...asked, rotation: position === 14 ? ASKEW : -ASKEW };
    case 'off-edge':
      return { ...asked, offset: { x: 0, y: position === 15 ? PAST_THE_TOP.thumbs : PAST_THE_TOP.fingers } };
    case 'finger-short':
      return { ...asked, missing: [...missing, Math.max(...expectedFingers(position, missing)) as Finger] };
    case 'wrong-hand':
      return { ...asked, position: MISTAKEN_FOR[position], missing: missing.map(onOtherHand) };
  }
}
