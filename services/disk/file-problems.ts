import { problem, type Problem, type Result } from '../../core/result.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'station.disk-full',
  EDQUOT: 'station.disk-full',
  EACCES: 'station.no-permission',
  EPERM: 'station.no-permission',
  EROFS: 'station.read-only',
  ENOENT: 'station.not-found',
  EISDIR: 'station.is-folder',
  ENOTDIR: 'station.not-folder',
  EEXIST: 'station.not-folder',
  EBUSY: 'station.file-busy',
  ENAMETOOLONG: 'station.name-too-long',
  EIO: 'station.disk-fault',
};

/** `heldSeconds` is how long `held-files.ts` waited before it gave up. */
type FileError = NodeJS.ErrnoException & { heldSeconds?: number };
type SystemError = NodeJS.ErrnoException & { code: string };

export function isSystemError(error: unknown): error is SystemError {
  return error instanceof Error && 'syscall' in error && 'code' in error;
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code;
}

/** Names the cause of a file-system error. `path` is the one that the person knows the file by. */
export function fileProblem(error: unknown, path?: string): Problem {
  const { code = '?', path: failedPath = '', heldSeconds } = error as FileError;
  const params = { path: path ?? failedPath };
  if (heldSeconds !== undefined) return problem('station.file-held', { ...params, seconds: heldSeconds });
  const cause = CAUSES[code];
  return cause ? problem(cause, params) : problem('station.file-failed', { ...params, reason: code });
}

/** Turns the file-system errors of `work` into problems. Any other exception is a bug, and goes on. */
export async function withFiles<T>(path: string, work: () => Promise<Result<T>>): Promise<Result<T>> {
  try {
    return await work();
  } catch (error) {
    if (!isSystemError(error)) throw error;
    return { ok: false, error: fileProblem(error, error.path ?? path) };
  }
}
