import { join } from 'node:path';
import { fail, type Result } from '../../../core/result.ts';
import type { StartHelper } from '../helper-process.ts';
import type { Command, Commands, Reply, Request } from './protocol.ts';

/** The build puts the helper beside this code. */
const HELPER_FILE = 'ib-helper.js';

/** How long to wait, in milliseconds, before taking the scanner for silent. */
export interface TimeLimits {
  /** For the library to load, or a scanner to open, which takes seconds. */
  readonly startMs: number;
  /** For any other call to return. */
  readonly callMs: number;
  /** For a preview, or for the result once it has been asked for. */
  readonly frameMs: number;
}

/** One helper process, from its start to its end. */
export interface Connection {
  isAlive(): boolean;
  /** One at a time. A call that outlasts its limit ends the process. */
  ask<C extends Command>(command: C, ...args: Parameters<Commands[C]>): Promise<Reply<C>>;
  kill(): void;
}

export function connect(startHelper: StartHelper, { startMs, callMs }: TimeLimits): Connection {
  let ended: Result<never> | undefined;
  let answer: ((reply: unknown) => void) | undefined;

  function endWith(code: string): void {
    if (ended) return;
    ended = fail(code);
    helper.kill();
    answer?.(ended);
  }

  const helper = startHelper(join(import.meta.dirname, HELPER_FILE), {
    onMessage: (reply) => answer?.(reply),
    onExit: () => endWith('ib.crashed'),
  });

  return {
    isAlive: () => !ended,
    kill: () => endWith('device.cancelled'),
    ask<C extends Command>(command: C, ...args: Parameters<Commands[C]>) {
      if (ended) return Promise.resolve(ended);
      return new Promise<Reply<C>>((resolve) => {
        const limitMs = command === 'load' || command === 'begin' ? startMs : callMs;
        const timer = setTimeout(() => endWith('device.silent'), limitMs);
        answer = (reply) => {
          clearTimeout(timer);
          resolve(reply as Reply<C>);
        };
        helper.send({ command, args } satisfies Request<C>);
      });
    },
  };
}
