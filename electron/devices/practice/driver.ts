import { PREVIEW_PPI } from '../../../core/capture/frame.ts';
import type { ScannerInfo } from '../../../core/devices/devices.ts';
import type { Practice } from '../../../core/devices/practice.ts';
import { expectedFingers, FINGERS_OF } from '../../../core/fingers/positions.ts';
import { blankImage } from '../../../core/imaging/image.ts';
import { actOut } from '../../../core/imaging/synthetic/acts.ts';
import { PLATEN, type FlatRecipe } from '../../../core/imaging/synthetic/flat.ts';
import { seededRandom } from '../../../core/random.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { ImagingService } from '../../imaging/service.ts';
import { whenAborted } from '../aborted.ts';
import type { Acquisition, Frame, ScannerDriver } from '../scanner.ts';
import { rememberPeople } from './people.ts';

const INFO: ScannerInfo = {
  id: 'practice',
  kind: 'practice',
  equipment: { make: 'EFCD', model: 'PRACTICE SCANNER', serialNumber: 'PRACTICE' },
  takes: 'flats',
};

const ANYONE: Practice = { person: 1, act: 'good' };

/** 25 frames a second. Like a camera, it shows the platen whether or not anything has changed. */
const FRAME_MS = 40;

/** The shares of its final pressure that a hand passes through as it lands. */
const LANDING = [0.25, 0.5, 0.75, 1];

/** An ordinary touch, where 1 has just landed. */
const PRESSURE = [0.95, 1.15] as const;

const EMPTY_PLATEN: Frame = { image: blankImage(PLATEN.width / 2, PLATEN.height / 2), ppi: PREVIEW_PPI };

function recipeFor({ position, fingers, practice = ANYONE }: Acquisition, attempt: number): FlatRecipe {
  const { person, act } = practice;
  const missing = FINGERS_OF[position].filter((finger) => !fingers.includes(finger));
  const pressure = seededRandom('practice', person, attempt).between(...PRESSURE);
  return actOut(act, { person, position, missing, attempt, pressure });
}

/** A scanner that needs no hardware, with an invented person at it. */
export function createPracticeDriver(imaging: ImagingService): ScannerDriver {
  const people = rememberPeople(imaging);
  let attempts = 0;

  /** Shows the hand coming down, and gives its full image. */
  async function land(
    recipe: FlatRecipe,
    show: (frame: Frame) => void,
    signal: AbortSignal,
  ): Promise<Result<Frame>> {
    const { person, position, missing = [], pressure = 1 } = recipe;
    const masters = await people.fingersOf(person, expectedFingers(position, missing));
    if (!masters.ok) return masters;
    const hand = { ...recipe, masters: masters.value };
    for (const share of LANDING) {
      if (signal.aborted) return fail('device.cancelled');
      const frame = await imaging.pressPracticeHand({ ...hand, pressure: share * pressure, reduction: 2 });
      if (!frame.ok) return frame;
      show(frame.value);
    }
    return imaging.pressPracticeHand(hand);
  }

  async function acquire(acquisition: Acquisition): Promise<Result<Frame>> {
    const { onPreview, trigger, signal } = acquisition;
    const recipe = recipeFor(acquisition, attempts++);
    let platen = EMPTY_PLATEN;
    onPreview(platen);
    const camera = setInterval(() => onPreview(platen), FRAME_MS);
    const taken = land(recipe, (frame) => (platen = frame), signal).then(async (landed) => {
      if (!landed.ok) return landed;
      people.growAhead(recipe.person);
      await trigger;
      return landed;
    });
    const outcome = await Promise.race([taken, whenAborted(signal)]);
    clearInterval(camera);
    return outcome;
  }

  return {
    kinds: ['practice'],
    discover: () => Promise.resolve(ok([{ info: INFO, acquire }])),
    close: () => Promise.resolve(),
  };
}
