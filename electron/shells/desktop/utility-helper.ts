import type { StartHelper } from '../../devices/helper-process.ts';

interface UtilityChild {
  /** Unset until it has started, and again once it has ended. */
  readonly pid: number | undefined;
  on(event: 'message', listener: (message: unknown) => void): unknown;
  on(event: 'spawn' | 'exit' | 'error', listener: () => void): unknown;
  postMessage(message: object): void;
}

/** The part of Electron's `utilityProcess` that a helper needs. */
interface Utility {
  fork(file: string, args: string[], options: { stdio: 'ignore' }): UtilityChild;
}

/** Electron's own `kill` only asks, and a library that hangs may not be listening. */
function killOutright({ pid }: UtilityChild): void {
  try {
    if (pid !== undefined) process.kill(pid, 'SIGKILL');
  } catch {
    // It ended by itself a moment ago.
  }
}

export function utilityHelper(utility: Utility): StartHelper {
  return (file, listener) => {
    const child = utility.fork(file, [], { stdio: 'ignore' });
    child.on('message', (message) => listener.onMessage(message));
    child.on('exit', () => listener.onExit());
    child.on('error', () => listener.onExit());
    return {
      send: (message) => child.postMessage(message),
      kill() {
        child.on('spawn', () => killOutright(child));
        killOutright(child);
      },
    };
  };
}
