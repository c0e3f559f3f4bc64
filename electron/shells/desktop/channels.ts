import type { Operation } from '../../../core/host.ts';

export const EVENT_CHANNEL = 'efcd:event';

export function channelOf(operation: Operation): string {
  return `efcd:call:${operation}`;
}
