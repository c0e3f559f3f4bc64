import type { PedalAction } from '../../../core/devices/devices.ts';
import type { HidDevice } from './backend.ts';

/** By bit of a report's first byte: left, middle, right. */
const ACTIONS: readonly PedalAction[] = ['retake', 'capture', 'accept'];

/** The VEC Infinity IN-USB. */
export function isPedal({ vendorId, productId }: HidDevice): boolean {
  return vendorId === 0x05f3 && productId === 0x00ff;
}

/** Takes a pedal's reports, and acts once as each pedal goes down. */
export function pedalListener(onPedal: (action: PedalAction) => void): (report: Uint8Array) => void {
  let held = 0;
  return ([down = held]) => {
    const pressed = ACTIONS.filter((_, bit) => down & ~held & (1 << bit));
    held = down;
    // A foot that lands on two at once has chosen neither.
    if (pressed.length === 1) onPedal(pressed[0]!);
  };
}
