import type { SerialPort } from 'serialport';
import { fail, ok, type Result } from '../../../core/result.ts';
import { INCOMPLETE, type Framer } from './framing.ts';
import { MAX_TRANSFER_BYTES, type TimeLimits } from './limits.ts';

/** A long transfer is read in blocks, so that one time limit suits every size and baud rate. */
const BLOCK_BYTES = 1024;

/** A conversation over an open port. Every wait ends on a time limit, a cancellation or a disconnection. */
export class Link {
  readonly limits: TimeLimits;
  readonly #port: SerialPort;
  readonly #signal: AbortSignal;
  #received: Uint8Array = new Uint8Array();
  #lost = false;
  #wake: (() => void) | undefined;

  constructor(port: SerialPort, limits: TimeLimits, signal: AbortSignal) {
    this.limits = limits;
    this.#port = port;
    this.#signal = signal;
    port.on('data', (bytes: Buffer) => {
      this.#received = Buffer.concat([this.#received, bytes]).subarray(-MAX_TRANSFER_BYTES);
      this.#wake?.();
    });
    for (const event of ['close', 'error']) {
      port.on(event, () => {
        this.#lost = true;
        this.#wake?.();
      });
    }
  }

  /** A failure shows in the next read. */
  async send(bytes: Uint8Array): Promise<void> {
    if (!this.#port.isOpen) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, this.limits.reply);
      this.#port.write(Buffer.from(bytes), () => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  /** The next frame, past any noise. Noise does not extend the time limit. */
  async read<T>(framer: Framer<T>, limit: number = this.limits.reply): Promise<Result<T>> {
    const deadline = performance.now() + limit;
    for (;;) {
      if (this.#signal.aborted) return fail('device.cancelled');
      const framed = framer(this.#received);
      if (framed.kind === 'incomplete') {
        if (this.#lost) return fail('device.disconnected');
        if (performance.now() >= deadline) return fail('device.silent');
        await this.#nextEvent(deadline - performance.now());
        continue;
      }
      this.#received = this.#received.subarray(framed.length);
      if (framed.kind === 'frame') return ok(framed.frame);
      if (framed.kind === 'corrupt') return fail('serial.garbled');
    }
  }

  async readBytes(count: number): Promise<Result<Uint8Array>> {
    const all = new Uint8Array(count);
    for (let offset = 0; offset < count; offset += BLOCK_BYTES) {
      const length = Math.min(BLOCK_BYTES, count - offset);
      const block = await this.read((bytes) =>
        bytes.length < length ? INCOMPLETE : { kind: 'frame', length, frame: bytes.subarray(0, length) },
      );
      if (!block.ok) return block;
      all.set(block.value, offset);
    }
    return ok(all);
  }

  /** Discards input until the line is quiet: a module finishes an upload even when nobody is listening. */
  async drain(quiet: number = this.limits.quiet): Promise<Result<void>> {
    // Framing adds up to a third to a transfer.
    for (let discarded = 0; discarded < 2 * MAX_TRANSFER_BYTES;) {
      const stale = await this.read(countBytes, quiet);
      if (!stale.ok) return stale.error.code === 'device.silent' ? ok(undefined) : stale;
      discarded += stale.value;
    }
    return fail('serial.garbled');
  }

  #nextEvent(limit: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#signal.removeEventListener('abort', wake);
        resolve();
      };
      const timer = setTimeout(wake, limit);
      this.#signal.addEventListener('abort', wake);
      this.#wake = wake;
    });
  }
}

const countBytes: Framer<number> = ({ length }) =>
  length > 0 ? { kind: 'frame', length, frame: length } : INCOMPLETE;
