// A deletion cannot be undone, so retention believes the clock only while it moves by small steps.

import { z } from 'zod';
import { DAY_MS } from '../../dates.ts';

/** Longer than a long weekend with the station off. */
export const BELIEVABLE_STEP_MS = 7 * DAY_MS;
/** More than a time server corrects. */
const DRIFT_MS = 3_600_000;

/** In milliseconds since 1970. */
export const clockSchema = z.object({
  believed: z.number(),
  /** Times that the clock showed while it was behind, and how late it really was at least. */
  setbacks: z.array(z.object({ from: z.number(), to: z.number(), really: z.number() })),
});

type Clock = z.infer<typeof clockSchema>;

export function hasJumped({ believed }: Clock, now: number): boolean {
  return Math.abs(now - believed) > BELIEVABLE_STEP_MS;
}

export function observe(clock: Clock, now: number): Clock {
  const { believed, setbacks } = clock;
  if (now >= believed - DRIFT_MS)
    return hasJumped(clock, now) ? clock : { setbacks, believed: Math.max(believed, now) };
  const last = setbacks.at(-1);
  const goesOn = last?.really === believed && now >= last.from;
  const setback = {
    from: goesOn ? last.from : now,
    to: Math.max(now, goesOn ? last.to : now),
    really: believed,
  };
  return { believed, setbacks: [...(goesOn ? setbacks.slice(0, -1) : setbacks), setback] };
}

/** An administrator has said that it is `now`. */
export function confirm({ setbacks }: Clock, now: number): Clock {
  return {
    believed: now,
    setbacks: setbacks.map((each) => ({ ...each, really: Math.min(each.really, now) })),
  };
}

/** Moves a time that may have been stamped by a slow clock forward, so that its case does not seem old. */
export function corrected({ setbacks }: Clock, stamp: number): number {
  const covering = setbacks.filter(({ from, to }) => stamp >= from - DRIFT_MS && stamp <= to + DRIFT_MS);
  return Math.max(stamp, ...covering.map(({ from, really }) => really + Math.max(0, stamp - from)));
}
