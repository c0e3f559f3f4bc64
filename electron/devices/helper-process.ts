import { fork } from 'node:child_process';

/** A process that holds a vendor's library, so that the library's crash or hang is not the station's. */
interface Helper {
  send(message: object): void;
  /** Ends it at once, even in the middle of a call that hangs. */
  kill(): void;
}

interface HelperListener {
  onMessage(message: unknown): void;
  /** It ended, or could not start. This may be said twice. */
  onExit(): void;
}

export type StartHelper = (file: string, listener: HelperListener) => Helper;

/** For plain Node. The desktop shell has its own, as its fuses break `fork`. */
export const forkHelper: StartHelper = (file, listener) => {
  // What a vendor's library prints is not ours to log.
  const child = fork(file, { serialization: 'advanced', execArgv: [], stdio: 'ignore' });
  child.on('message', (message) => listener.onMessage(message));
  child.on('exit', () => listener.onExit());
  child.on('error', () => listener.onExit());
  return { send: (message) => void child.send(message), kill: () => void child.kill('SIGKILL') };
};

/** Electron's line from a utility process to its parent. */
interface ParentPort {
  on(event: 'message', listener: (event: { data: unknown }) => void): unknown;
  postMessage(message: object): void;
}

/** The helper's side, however it was started: one answer to each message. */
export function answerParent(answer: (message: unknown) => object): void {
  const { parentPort } = process as { parentPort?: ParentPort };
  if (parentPort) {
    parentPort.on('message', ({ data }) => parentPort.postMessage(answer(data)));
  } else {
    process.on('message', (message) => process.send?.(answer(message)));
    process.on('disconnect', () => process.exit());
  }
}
