import { setTimeout as pause } from 'node:timers/promises';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Acquisition, Frame } from '../scanner.ts';
import type { Connection } from './connection.ts';
import type { Device } from './protocol.ts';

/** With the time that a frame takes to cross, this leaves room for over 20 a second. */
const POLL_MS = 30;

/** A frame crosses only when it is asked for, so a busy station misses previews and never queues them. */
export async function capture(
  connection: Connection,
  device: Device,
  { position, fingers, onPreview, trigger, signal }: Acquisition,
  frameMs: number,
  onSpoofCheck: (isWorking: boolean) => void,
): Promise<Result<Frame>> {
  const begun = await connection.ask('begin', { device, position, fingerCount: fingers.length });
  if (!begun.ok) return begun;
  const { checksSpoofs } = begun.value;
  onSpoofCheck(checksSpoofs);

  let [isWanted, isAskedFor] = [false, false];
  void trigger.then(() => (isWanted = true));
  let deadline = performance.now() + frameMs;
  while (!signal.aborted) {
    const polled = await connection.ask('poll');
    if (!polled.ok) return polled;
    const frame = polled.value;
    // A result that was not asked for can only be an earlier capture's, and perhaps another person's.
    if (frame?.isFinal && isAskedFor) {
      if (!frame.isSpoofChecked) onSpoofCheck(false);
      return ok({ image: frame.image, ppi: frame.ppi });
    }
    if (frame && !frame.isFinal && !isAskedFor && !signal.aborted) {
      onPreview({ image: frame.image, ppi: frame.ppi });
      deadline = performance.now() + frameMs;
      if (isWanted) {
        const taken = await connection.ask('take');
        if (!taken.ok) return taken;
        isAskedFor = true;
      }
    } else if (performance.now() > deadline) {
      return fail('device.silent');
    }
    await pause(POLL_MS);
  }
  return fail('device.cancelled');
}
