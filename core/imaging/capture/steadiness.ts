import { problem, type Problem } from '../../result.ts';
import { askToPlace, faultIn } from './coaching.ts';
import type { SeenFinger, FrameReading, WantedFlat } from './judge.ts';

/** How long a good image must hold still. A landing hand goes on darkening for about this long. */
const HOLD_MS = 400;

/** How long a poor image may hold still before the officer is told that it can be taken anyway. */
const PATIENCE_MS = 4000;

/** What a still finger may change by: its middle in inches (about a ridge and a half), and its darkness. */
const TREMOR = { inches: 0.03, darkness: 0.03 };

/** Where a capture stands after the frames so far. */
interface CaptureState {
  readonly coaching: Problem;
  /** At 1, the image is right, steady and good. */
  readonly readiness: number;
  /** Whether the platen has yet to be seen empty since the last capture. */
  readonly mustLift: boolean;
  /** The hand as it was when it stopped moving. Later frames are compared with this one, so that a creep adds up. */
  readonly rest?: { readonly reading: FrameReading; readonly since: number; readonly isGood: boolean };
}

export function awaitHand(wanted: WantedFlat, mustLift: boolean): CaptureState {
  return { coaching: askToPlace(wanted), readiness: 0, mustLift };
}

function hasMoved(before: FrameReading, now: FrameReading): boolean {
  const differs = ({ box: a, darkness }: SeenFinger, { box: b, darkness: later }: SeenFinger): boolean =>
    Math.hypot(a.left + a.right - b.left - b.right, a.top + a.bottom - b.top - b.bottom) / 2 >
      TREMOR.inches * now.ppi || Math.abs(darkness - later) > TREMOR.darkness;
  return (
    before.fingers.length !== now.fingers.length ||
    before.fingers.some((finger, i) => differs(finger, now.fingers[i]!))
  );
}

/** Takes in a frame that arrived at `time`, in milliseconds. */
export function advance(
  { mustLift, rest: earlier }: CaptureState,
  reading: FrameReading,
  time: number,
  wanted: WantedFlat & { readonly auto: boolean },
): CaptureState {
  if (reading.fingers.length === 0) return awaitHand(wanted, false);
  if (mustLift) return { coaching: problem('coaching.lift'), readiness: 0, mustLift };

  const fault = faultIn(reading, wanted);
  const isGood = !fault;
  const isResting = earlier?.isGood === isGood && !hasMoved(earlier.reading, reading);
  const rest = isResting ? earlier : { reading, since: time, isGood };
  const held = time - rest.since;
  if (fault) {
    const coaching =
      held < PATIENCE_MS
        ? fault
        : problem('coaching.take-anyway', { count: 0, ...fault.params, advice: fault.code });
    return { coaching, readiness: 0, mustLift, rest };
  }
  const readiness = Math.min(1, held / HOLD_MS);
  const coaching = problem(readiness === 1 && !wanted.auto ? 'coaching.ready' : 'coaching.hold-still');
  return { coaching, readiness, mustLift, rest };
}
