import type { ScannerInfo } from '../../../core/devices/devices.ts';
import type { Practice } from '../../../core/devices/practice.ts';
import { expectedFingers, FINGERS_OF } from '../../../core/fingers/positions.ts';
import { PREVIEW_PPI } from '../../../core/imaging/capture/frame.ts';
import type { KnownFlat } from '../../../core/imaging/checks/lookalikes.ts';
import { blankImage } from '../../../core/imaging/image.ts';
import { actOut } from '../../../core/imaging/synthetic/acts.ts';
import { PLATEN, type FlatRecipe } from '../../../core/imaging/synthetic/flat.ts';
import { seededRandom } from '../../../core/random.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { ImagingService } from '../../../services/imaging/service.ts';
import { whenAborted } from '../aborted.ts';
import type { Acquisition, Frame, ScannerDriver } from '../scanner.ts';
import { rememberPeople } from './people.ts';
import { rehearse } from './rehearsal.ts';

const INFO: ScannerInfo = {
  id: 'practice',
  kind: 'practice',
  equipment: { make: 'EFCD', model: 'SIMULATION', serialNumber: '0001' },
  takes: 'flats',
};

const ANYONE: Practice = { person: 1, act: 'good' };

/** 25 frames a second. Like a camera, it shows the platen whether or not anything has changed. */
const FRAME_MS = 40;

/** The shares of its final pressure that a hand passes through as it lands. */
const LANDING = [0.25, 0.5, 0.75, 1];

/** An ordinary touch, where 1 has just landed. */
const PRESSURE = [0.95, 1.15] as const;

/** A hand that is still doubted after this many landings is given as it is, for the officer to judge. */
const MOST_LANDINGS = 4;

interface Landed {
  readonly frame: Frame;
  /** Its fingers, if it was rehearsed and passed. */
  readonly passed?: KnownFlat;
}

const EMPTY_PLATEN: Frame = { image: blankImage(PLATEN.width / 2, PLATEN.height / 2), ppi: PREVIEW_PPI };

export function recipeFor(
  { position, fingers, practice = ANYONE }: Pick<Acquisition, 'position' | 'fingers' | 'practice'>,
  attempt: number,
): FlatRecipe {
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

  /** A hand that is meant to be good lands again if the station would doubt it. */
  async function perform(acquisition: Acquisition, show: (frame: Frame) => void): Promise<Result<Landed>> {
    const { practice: { person, act } = ANYONE, signal } = acquisition;
    for (let landings = 1; ; landings++) {
      const recipe = recipeFor(acquisition, attempts++);
      const frame = await land(recipe, show, signal);
      if (!frame.ok) return frame;
      if (act !== 'good' || signal.aborted) return ok({ frame: frame.value });
      const passed = await rehearse(imaging, frame.value, recipe, people.givenBy(person));
      if (passed || landings === MOST_LANDINGS) return ok({ frame: frame.value, passed });
    }
  }

  async function acquire(acquisition: Acquisition): Promise<Result<Frame>> {
    const { position, practice: { person } = ANYONE, onPreview, trigger, signal } = acquisition;
    let platen = EMPTY_PLATEN;
    onPreview(platen);
    const camera = setInterval(() => onPreview(platen), FRAME_MS);
    const taken = perform(acquisition, (frame) => (platen = frame)).then(async (landed) => {
      if (!landed.ok) return landed;
      people.growAhead(person);
      await trigger;
      return landed;
    });
    const outcome = await Promise.race([taken, whenAborted(signal)]);
    clearInterval(camera);
    if (!outcome.ok) return outcome;
    const { frame, passed } = outcome.value;
    if (passed) people.givenBy(person).set(position, passed);
    return ok(frame);
  }

  return {
    discover: () => Promise.resolve(ok([{ info: INFO, acquire }])),
    close: () => Promise.resolve(),
  };
}
