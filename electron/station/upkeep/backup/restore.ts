// A backup is unpacked and checked in `restoring`. Renaming that to `restored` decides the restore: before
// it, a crash leaves a new station, and after it, the next start finishes the move.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { flushNames } from '../../../../services/backup/paths.ts';
import { namesIn, readIfPresent } from '../../../../services/disk/files.ts';
import { rename, rm } from '../../../../services/disk/held-files.ts';
import { markersIn } from '../../../../services/disk/markers.ts';
import { holdNumbersAfterRestore } from '../../../../services/numbers/after-restore.ts';
import { readStationFile, stationFilePath } from '../../access/station-file.ts';
import type { TaskControl } from '../../jobs/long-task.ts';
import { LEAVING, OUTBOX } from '../../outbox/queue.ts';
import type { DataFolder } from '../../vault/data-folder.ts';
import { requireReview } from './account-review.ts';
import { BACKED_UP_MODES, MANIFEST, manifestFormat } from './snapshot.ts';
import { unpack } from './unpack.ts';

const UNDECIDED = 'restoring';
const DECIDED = 'restored';

const clear = (path: string): Promise<void> => rm(path, { recursive: true, force: true });

/** The old machine may have sent these since. Marking them as leaving makes the outbox treat them as possibly sent. */
async function markQueuedAsLeaving(staging: string): Promise<void> {
  for (const mode of BACKED_UP_MODES) {
    const leaving = markersIn(join(staging, mode, LEAVING));
    for (const name of await namesIn(join(staging, mode, OUTBOX))) await leaving.add(name);
  }
}

async function stage(
  staged: DataFolder,
  path: string,
  password: string,
  control: TaskControl,
): Promise<Result<{ backupAt: string }>> {
  const { dataDir: staging } = staged;
  const unpacked = await unpack(path, password, staging, control);
  if (!unpacked.ok) return unpacked;
  const manifest = manifestFormat.read((await readIfPresent(join(staging, MANIFEST))) ?? Buffer.of(), path);
  if (!manifest.ok) return manifest;
  const station = await readStationFile(staging);
  if (!station.ok && station.error.code === 'station.newer-format') return fail('backup.newer', { path });
  if (!station.ok || !station.value) return fail('backup.damaged', { path });

  await rm(join(staging, MANIFEST));
  await markQueuedAsLeaving(staging);
  const backupAt = manifest.value.at;
  await requireReview(staged, station.value.keyring, backupAt, password);
  const held = await holdNumbersAfterRestore(staging, { backupAt: new Date(backupAt), now: staged.now() });
  return held.ok ? ok({ backupAt }) : held;
}

export async function restoreInto(
  data: DataFolder,
  path: string,
  password: string,
  control: TaskControl,
): Promise<Result<{ backupAt: string }>> {
  const { dataDir } = data;
  if (existsSync(stationFilePath(dataDir))) return fail('host.already-set-up');
  // `efcd build` takes numbers without a set-up, and replacing its counters could repeat them.
  for (const mode of BACKED_UP_MODES)
    if ((await namesIn(join(dataDir, mode))).length > 0)
      return fail('backup.not-empty', { path: join(dataDir, mode) });

  const staging = join(dataDir, UNDECIDED);
  await clear(staging);
  try {
    const staged = await stage({ ...data, dataDir: staging }, path, password, control);
    if (!staged.ok) return staged;
    control.signal?.throwIfAborted();
    await clear(join(dataDir, DECIDED));
    await rename(staging, join(dataDir, DECIDED));
    await flushNames(dataDir);
    await finishRestore(dataDir);
    return staged;
  } finally {
    await clear(staging);
  }
}

/** Completes a restore that was decided, and clears away one that was not. Call it with the folder locked. */
export async function finishRestore(dataDir: string): Promise<void> {
  await clear(join(dataDir, UNDECIDED));
  const decided = join(dataDir, DECIDED);
  const keys = stationFilePath(decided);
  // The keys move last, so a station that has them is whole and is never written over.
  if (existsSync(keys) && !existsSync(stationFilePath(dataDir))) {
    for (const name of await namesIn(decided)) {
      if (join(decided, name) === keys) continue;
      await clear(join(dataDir, name));
      await rename(join(decided, name), join(dataDir, name));
    }
    await flushNames(dataDir);
    await rename(keys, stationFilePath(dataDir));
    await flushNames(dataDir);
  }
  await clear(decided);
}
