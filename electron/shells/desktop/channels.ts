import type { Dialogs } from '../../../core/dialogs.ts';
import type { Operation } from '../../../core/host.ts';

export const EVENT_CHANNEL = 'efcd:event';

export function dialogChannelOf(name: keyof Dialogs): string {
  return `efcd:dialog:${name}`;
}

export function channelOf(operation: Operation): string {
  return `efcd:call:${operation}`;
}
