import { fail, ok, type Result } from '../../../core/result.ts';
import type { Frame, Scanner } from '../scanner.ts';
import type { TimeLimits } from './limits.ts';
import { Link } from './link.ts';
import { identifyPort, withPort } from './ports.ts';
import { probePort, type Found } from './probe.ts';

/** One port that the settings name, and what is known to be on it. It has one conversation at a time. */
export class WatchedPort {
  /** Nothing while it is being probed. */
  scanner: Result<Scanner> | undefined;
  readonly #path: string;
  readonly #limits: TimeLimits;
  readonly #closing = new AbortController();
  #probedIdentity: string | undefined;
  #refreshing: Promise<void> | undefined;
  #acquiring: Promise<unknown> | undefined;

  constructor(path: string, limits: TimeLimits) {
    this.#path = path;
    this.#limits = limits;
  }

  get capturing(): boolean {
    return this.#acquiring !== undefined;
  }

  refresh(): Promise<void> {
    this.#refreshing ??= this.#probeIfChanged().finally(() => (this.#refreshing = undefined));
    return this.#refreshing;
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.all([this.#refreshing, this.#acquiring]);
  }

  async #probeIfChanged(): Promise<void> {
    const identity = await identifyPort(this.#path);
    if (this.capturing || (identity !== undefined && identity === this.#probedIdentity)) return;
    this.#probedIdentity = undefined;
    if (identity === undefined) {
      this.scanner = fail('serial.absent', { path: this.#path });
      return;
    }
    this.scanner = undefined;
    const probed = await probePort(this.#path, this.#limits, this.#closing.signal);
    if (probed.ok) this.#probedIdentity = identity;
    const found = probed.ok ? probed.value : probed;
    this.scanner = found.ok ? ok(this.#scannerFor(found.value, identity)) : found;
  }

  #scannerFor(found: Found, identity: string): Scanner {
    const { kind } = found.protocol;
    return {
      info: { id: `${kind}:${this.#path}`, kind, equipment: found.reader.equipment, takes: 'fingers' },
      acquire: async ({ signal }) => {
        if (this.capturing) return fail('serial.busy', { path: this.#path });
        const acquiring = this.#acquire(found, identity, AbortSignal.any([signal, this.#closing.signal]));
        this.#acquiring = acquiring;
        return acquiring.finally(() => (this.#acquiring = undefined));
      },
    };
  }

  async #acquire({ baudRate, reader }: Found, identity: string, signal: AbortSignal): Promise<Result<Frame>> {
    const unplugged = async (): Promise<boolean> => (await identifyPort(this.#path)) !== identity;
    if (signal.aborted) return fail('device.cancelled');
    // Whatever has taken the reader's place has not been probed, and must not be sent its commands.
    if (await unplugged()) return fail('device.disconnected');

    const opened = await withPort(this.#path, baudRate, (port) =>
      reader.capture(new Link(port, this.#limits, signal)),
    );
    const frame = opened.ok ? opened.value : opened;
    // The library takes a line that hangs up between two reads for a silent one.
    return !frame.ok && !signal.aborted && (await unplugged()) ? fail('device.disconnected') : frame;
  }
}
