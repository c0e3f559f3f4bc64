import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Framer } from '../../../../electron/devices/serial/framing.ts';

export const hasPseudoTerminals = process.platform !== 'win32';

/** The firmware: what it sends back for the bytes that it hears. */
export interface Module {
  readonly baudRate: number;
  hear(bytes: Uint8Array): Uint8Array[];
}

/** Happens once, when `after` more bytes have been sent. A stall loses the rest of that reply. */
interface Fault {
  readonly kind: 'corrupt' | 'drop' | 'stall' | 'disconnect';
  readonly after: number;
}

let python: string | undefined;

/** Makes `module` appear as a serial port at `path`, which must not exist yet. */
export async function plugIn(path: string, module: Module) {
  // What the PATH finds may be a version manager's script, which is slower than all the rest of a test.
  python ??= execFileSync('python3', ['-c', 'import sys; print(sys.executable)'], {
    encoding: 'utf8',
  }).trim();
  const bridge = spawn(python, [
    '-IS',
    join(import.meta.dirname, 'pty-bridge.py'),
    path,
    `${module.baudRate}`,
  ]);
  const exited = once(bridge, 'exit');
  const [greeting] = await once(bridge.stderr, 'data');
  if (String(greeting) !== 'ready') throw new Error(`No pseudo-terminal: ${greeting}`);

  const emulator = {
    heard: [] as number[],
    sentBytes: 0,
    /** Replies go out in pieces of this many bytes, a millisecond apart. */
    pieceBytes: Infinity,
    fault: undefined as Fault | undefined,
    async unplug() {
      bridge.stdin.end();
      await exited;
    },
  };

  async function transmit(reply: Uint8Array) {
    const { fault } = emulator;
    const strikes = fault && fault.after < reply.length;
    emulator.fault = fault && !strikes ? { ...fault, after: fault.after - reply.length } : undefined;
    const bytes = strikes ? damage(reply, fault) : reply;
    for (let start = 0; start < bytes.length && bridge.stdin.writable;) {
      const piece = bytes.subarray(start, start + emulator.pieceBytes);
      bridge.stdin.write(piece);
      start += piece.length;
      emulator.sentBytes += piece.length;
      await delay(1);
    }
    if (strikes && fault.kind === 'disconnect') await emulator.unplug();
  }

  let sending = Promise.resolve();
  bridge.stdout.on('data', (bytes: Buffer) => {
    emulator.heard.push(...bytes);
    const reply = Buffer.concat(module.hear(bytes));
    sending = sending.then(() => transmit(reply));
  });
  return emulator;
}

function damage(reply: Uint8Array, { kind, after }: Fault) {
  if (kind === 'corrupt') return reply.map((byte, i) => (i === after ? byte ^ 0x10 : byte));
  if (kind === 'drop') return reply.filter((_, i) => i !== after);
  return reply.subarray(0, after);
}

/** Feeds a framer piece by piece, passing over whatever is not a frame. */
export function collector<T>(framer: Framer<T>) {
  let pending: Uint8Array = new Uint8Array();
  return (bytes: Uint8Array) => {
    const frames: T[] = [];
    pending = Buffer.concat([pending, bytes]);
    for (let framed = framer(pending); framed.kind !== 'incomplete'; framed = framer(pending)) {
      if (framed.kind === 'frame') frames.push(framed.frame);
      pending = pending.subarray(framed.length);
    }
    return frames;
  };
}

export function piecesOf(bytes: Uint8Array, size: number) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
}
