import { fail, ok, type Result } from '../../../core/result.ts';
import { EF01 } from './ef01.ts';
import type { TimeLimits } from './limits.ts';
import { Link } from './link.ts';
import { withPort } from './ports.ts';
import type { Protocol, Reader } from './protocol.ts';
import { SFM } from './sfm.ts';

export interface Found {
  readonly protocol: Protocol;
  readonly baudRate: number;
  readonly reader: Reader;
}

const PROTOCOLS = [EF01, SFM];
const FACTORY_SETTINGS = PROTOCOLS.map((protocol) => ({ protocol, baudRate: protocol.factoryBaudRate }));
const OTHER_SETTINGS = PROTOCOLS.flatMap((protocol) =>
  protocol.baudRates
    .filter((baudRate) => baudRate !== protocol.factoryBaudRate)
    .map((baudRate) => ({ protocol, baudRate })),
);
/** The factory settings come twice, because a module is deaf for half a second after power-up. */
const ATTEMPTS = [...FACTORY_SETTINGS, ...FACTORY_SETTINGS, ...OTHER_SETTINGS];

/** The outer failure means that the port would not open, so nothing was written to it. */
export async function probePort(
  path: string,
  limits: TimeLimits,
  signal: AbortSignal,
): Promise<Result<Result<Found>>> {
  for (const [index, { protocol, baudRate }] of ATTEMPTS.entries()) {
    if (signal.aborted) return fail('device.cancelled');
    const opened = await withPort(path, baudRate, (port) => protocol.probe(new Link(port, limits, signal)));
    if (!opened.ok) {
      if (index === 0) return opened;
      // Not every adapter can do every baud rate.
      continue;
    }
    const answer = opened.value;
    if (answer.ok) return ok(ok({ protocol, baudRate, reader: answer.value }));
    if (answer.error.code === 'serial.locked') return ok(answer);
  }
  return ok(fail('serial.no-reader', { path }));
}
