import { problem } from '../../core/result.ts';
import type { Incoming } from './transport.ts';

/** For one incoming message or file. A reply is text, and a bounce holds at most one packet. */
const MAX_MEGABYTES = 20;
export const MAX_INCOMING_BYTES = MAX_MEGABYTES * 1e6;

/** How long a server or a share may stay silent. */
export const PATIENCE_MS = 60_000;

/** Stands for something past the limit. `label` is whatever tells it from another. */
export function tooLarge(label: string): Incoming {
  const bytes = new TextEncoder().encode(label);
  return { kind: 'unreadable', bytes, problem: problem('transport.too-large', { limit: MAX_MEGABYTES }) };
}
