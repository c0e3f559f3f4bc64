import { randomUUID } from 'node:crypto';
import { open, readdir, readFile, realpath, stat } from 'node:fs/promises';
import { dirname, join, resolve as resolvePath } from 'node:path';
import type { TestedStep } from '../../core/contract/transport.ts';
import { readTransaction } from '../../core/nist/read.ts';
import { ok, problem, type Problem } from '../../core/result.ts';
import type { TransportSettings } from '../../core/station/transport/settings.ts';
import { fileProblem, hasCode } from '../disk/file-problems.ts';
import { flushFolder } from '../disk/files.ts';
import { rename, rm } from '../disk/held-files.ts';
import { createTurns } from '../disk/turns.ts';
import { MAX_INCOMING_BYTES, PATIENCE_MS, tooLarge } from './limits.ts';
import type { Outgoing, SendOutcome, Transport } from './transport.ts';

/** How long a file must be seen unchanged. One that is not a whole packet may be a stalled copy. */
const QUIET_MS = { whole: 1000, other: 5 * 60_000 };

/** Tells our temporary files from those of other programs that write to the folder. */
const TEMPORARY_ENDING = '.efcd.tmp';
const UNFINISHED = /^[.~]|\.(tmp|part|partial|filepart)$|^(thumbs\.db|desktop\.ini)$/i;
const ABSENT = ['ENOENT', 'ENOTCONN', 'EHOSTDOWN', 'EHOSTUNREACH', 'ESTALE', 'ETIMEDOUT', 'UNKNOWN'];

/** After any other error, a rename on a share may have happened all the same. */
const CLEAR_REFUSALS = ['EACCES', 'EPERM', 'EROFS', 'ENOSPC', 'EISDIR', 'EBUSY'];

function shareProblem(error: unknown, path: string): Problem {
  const isAbsent = ABSENT.some((code) => hasCode(error, code));
  return isAbsent ? problem('transport.no-folder', { path }) : fileProblem(error, path);
}

/** A call to a share that has gone away can block for many minutes. */
function inTime<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, PATIENCE_MS, Object.assign(new Error('silent'), { code: 'ETIMEDOUT' }));
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

async function writeFlushed(path: string, bytes: Uint8Array): Promise<void> {
  const handle = await open(path, 'wx');
  try {
    await handle.writeFile(bytes);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** The folder is never made: where a share is not mounted, that would strand packets on the local disk. */
async function deposit(
  temporary: string,
  packet: Outgoing,
  onCommit: () => Promise<void>,
): Promise<SendOutcome> {
  const folder = dirname(temporary);
  let isCommitted = false;
  try {
    await inTime(rm(temporary, { force: true }));
    await inTime(writeFlushed(temporary, packet.bytes));
    await onCommit();
    isCommitted = true;
    await inTime(rename(temporary, join(folder, `${encodeURIComponent(packet.tcn)}.nist`)));
    // Or a power cut could undo the rename. A share that cannot be flushed has the packet all the same.
    await inTime(flushFolder(folder)).catch(() => undefined);
    return { kind: 'sent' };
  } catch (error) {
    await inTime(rm(temporary, { force: true })).catch(() => undefined);
    const isUnknown = isCommitted && !CLEAR_REFUSALS.some((code) => hasCode(error, code));
    return { kind: isUnknown ? 'unknown' : 'not-sent', problem: shareProblem(error, folder) };
  }
}

interface Listed {
  readonly path: string;
  readonly size: number;
  readonly modified: number;
  /** Changes whenever the file does. */
  readonly version: string;
}

async function look(path: string): Promise<Listed | undefined> {
  try {
    const found = await inTime(stat(path));
    const { size, mtimeMs: modified } = found;
    return found.isFile() ? { path, size, modified, version: `${path} ${size} ${modified}` } : undefined;
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

async function listOldestFirst(folder: string): Promise<Listed[]> {
  const names = (await inTime(readdir(folder))).filter((name) => !UNFINISHED.test(name));
  const files = await Promise.all(names.map((name) => look(join(folder, name))));
  return files.filter((file) => file !== undefined).toSorted((one, other) => one.modified - other.modified);
}

/** Undefined while the file may still be being written, or once another station has taken it. */
async function readSettled(file: Listed, quietMs: number): Promise<Uint8Array | undefined> {
  const bytes = await inTime(readFile(file.path)).catch((error: unknown) => {
    if (hasCode(error, 'ENOENT') || hasCode(error, 'EBUSY')) return undefined;
    throw error;
  });
  if (!bytes || (await look(file.path))?.version !== file.version) return undefined;
  return quietMs >= QUIET_MS.other || readTransaction(bytes).ok ? bytes : undefined;
}

interface OutgoingFolder {
  readonly send: Transport['send'];
  /** Removes the packets that failed sends left under temporary names, where they lie unencrypted. */
  removeLeftovers(): Promise<void>;
}

function outgoingFolder(folder: string, now: () => number): OutgoingFolder {
  const turns = createTurns();
  /** By name: when it may be removed. One that we did not leave may be another station's send in progress. */
  let dueAt = new Map<string, number>();

  return {
    send(packet, onCommit) {
      // Named for its packet, so that the next try clears away what a crash left.
      const name = `.${encodeURIComponent(packet.tcn)}${TEMPORARY_ENDING}`;
      return turns.take(name, async () => {
        const outcome = await deposit(join(folder, name), packet, onCommit);
        if (outcome.kind !== 'sent') dueAt.set(name, now());
        return outcome;
      });
    },
    async removeLeftovers() {
      const names = (await inTime(readdir(folder))).filter((name) => name.endsWith(TEMPORARY_ENDING));
      dueAt = new Map(names.map((name) => [name, dueAt.get(name) ?? now() + QUIET_MS.other]));
      const due = names.filter((name) => dueAt.get(name)! <= now());
      await Promise.allSettled(
        due.map((name) => turns.take(name, () => inTime(rm(join(folder, name), { force: true })))),
      );
    },
  };
}

/** Quiet is timed on our own clock, since a share's may differ. */
export function folderTransport(
  { folder, isShared }: TransportSettings,
  now = (): number => performance.now(),
): Transport {
  const outgoing = outgoingFolder(folder.outgoing, now);
  /** By version: when it was first seen, or `passed` once it has been offered and left. */
  let seen = new Map<string, number | 'passed'>();

  async function offer(file: Listed, accept: Parameters<Transport['collect']>[0]): Promise<void> {
    const since = seen.get(file.version)!;
    if (since === 'passed' || now() - since < QUIET_MS.whole) return;
    if (file.size > MAX_INCOMING_BYTES) {
      await accept(tooLarge(file.version));
    } else {
      const bytes = await readSettled(file, now() - since);
      if (!bytes) return;
      const isStored = (await accept({ kind: 'packet', bytes })) === 'stored';
      const isUnchanged = (await look(file.path))?.version === file.version;
      if (isStored && isUnchanged) return inTime(rm(file.path, { force: true }));
    }
    seen.set(file.version, 'passed');
  }

  return {
    kind: 'folder',
    isShared,
    send: outgoing.send,
    async collect(accept) {
      let failure: Problem | undefined;
      try {
        const files = await listOldestFirst(folder.incoming);
        seen = new Map(files.map(({ version }) => [version, seen.get(version) ?? now()]));
        for (const file of files) {
          await offer(file, accept).catch((error: NodeJS.ErrnoException) => {
            // One file that cannot be read or removed must not hold up the rest.
            if (error.path !== file.path) throw error;
            failure ??= fileProblem(error);
          });
        }
      } catch (error) {
        failure = shareProblem(error, folder.incoming);
      }
      // A folder that cannot be listed is reported by the next send.
      await outgoing.removeLeftovers().catch(() => undefined);
      return failure ? { ok: false, error: failure } : ok(null);
    },
  };
}

async function tryFolder(path: string): Promise<Problem | undefined> {
  const trial = join(path, `.${randomUUID()}${TEMPORARY_ENDING}`);
  try {
    await inTime(readdir(path));
    await inTime(writeFlushed(trial, new Uint8Array()));
    await inTime(rm(trial));
    return undefined;
  } catch (error) {
    return shareProblem(error, path);
  }
}

export async function areOneFolder(one: string, other: string): Promise<boolean> {
  const real = (path: string): Promise<string> => inTime(realpath(path)).catch(() => resolvePath(path));
  return (await real(one)) === (await real(other));
}

export function testFolders({ folder }: TransportSettings): Promise<TestedStep[]> {
  const steps = ['outgoing', 'incoming'] as const;
  return Promise.all(steps.map(async (step) => ({ step, problem: await tryFolder(folder[step]) })));
}
