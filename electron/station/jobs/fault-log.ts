import { appendFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Operation } from '../../../core/host.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { fileProblem, isSystemError } from '../../../services/disk/file-problems.ts';
import { PRIVATE_FILE } from '../../../services/disk/files.ts';
import { rename } from '../../../services/disk/held-files.ts';

const MAX_LOG_BYTES = 2 ** 20;

/** Takes no free text, so that nothing about a person can reach the log. */
export type FaultLog = (
  during: Operation | 'auditing' | 'housekeeping' | 'posting' | 'syncing' | 'tidying',
  error: unknown,
) => void;

function logPath(dataDir: string): string {
  return join(dataDir, 'host.log');
}

/** The kind of error and where it arose. Its message may quote a value, and its folders a login name. */
function describe(error: unknown): object {
  if (!(error instanceof Error)) return { kind: typeof error };
  const frames = error.stack?.replace(error.message, '').split('\n').slice(1) ?? [];
  return {
    kind: isSystemError(error) ? error.code : error.name,
    frames: frames.flatMap((frame) => /[\w.-]+:\d+:\d+(?=\)?$)/.exec(frame) ?? []),
  };
}

export function createFaultLog(dataDir: string, now: () => Date): FaultLog {
  const path = logPath(dataDir);
  let isRotating = false;

  async function rotate(): Promise<void> {
    isRotating = true;
    // Failing that, the log grows until the next fault.
    await rename(path, `${path}.1`).catch(() => undefined);
    isRotating = false;
  }

  return (during, error) => {
    const line = JSON.stringify({ at: now().toISOString(), during, ...describe(error) });
    try {
      appendFileSync(path, `${line}\n`, { mode: PRIVATE_FILE });
      if (!isRotating && statSync(path).size > MAX_LOG_BYTES) void rotate();
    } catch {
      // The disk is often the very fault being logged.
      console.error(line);
    }
  };
}

/** What an operator is told of an exception that has been logged. */
export function explainFault(error: unknown, dataDir: string): Problem {
  if (isSystemError(error)) return fileProblem(error, error.path ?? dataDir);
  return problem('host.unexpected', { path: logPath(dataDir) });
}
