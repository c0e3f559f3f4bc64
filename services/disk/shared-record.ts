import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fail, ok, type Result } from '../../core/result.ts';
import { withFiles } from './file-problems.ts';
import { createAtomically, makeFolder, namesIn, readIfPresent, removeOldTemporaries } from './files.ts';
import type { Format } from './formats.ts';
import { rm } from './held-files.ts';

/** More than this many writers would have to overtake one before it needs to try again. */
const GENERATIONS_KEPT = 16;

/** Each failed attempt means that another writer succeeded, so this is also the longest queue. */
const MAX_ATTEMPTS = 2000;
const MAX_BACK_OFF_MS = 50;

async function generationsIn(folder: string): Promise<number[]> {
  const names = await namesIn(folder);
  return names.filter((name) => /^[1-9]\d*\.json$/.test(name)).map((name) => Number.parseInt(name, 10));
}

const pathIn = (folder: string, generation: number): string => join(folder, `${generation}.json`);

interface Latest<T> {
  /** 0 when nothing has been written. */
  readonly generation: number;
  readonly content?: T;
}

/** Undefined when other processes have moved on and cleared it away. */
async function readLatest<T>(folder: string, format: Format<T>): Promise<Result<Latest<T>> | undefined> {
  const generation = Math.max(0, ...(await generationsIn(folder)));
  if (generation === 0) return ok({ generation });
  const path = pathIn(folder, generation);
  const bytes = await readIfPresent(path);
  const read = bytes && format.read(bytes, path);
  return read?.ok ? ok({ generation, content: read.value }) : read;
}

function persist<T>(folder: string, attempt: () => Promise<Result<T> | undefined>): Promise<Result<T>> {
  return withFiles(folder, async () => {
    for (let attempts = 0; attempts < MAX_ATTEMPTS; attempts++) {
      const outcome = await attempt();
      if (outcome) return outcome;
      await sleep(Math.random() * MAX_BACK_OFF_MS);
    }
    return fail('station.file-busy', { path: folder });
  });
}

export async function readSharedRecord<T>(folder: string, format: Format<T>): Promise<Result<T | undefined>> {
  const latest = await persist(folder, () => readLatest(folder, format));
  return latest.ok ? ok(latest.value.content) : latest;
}

/**
 * Changes a record that several processes share, and answers once the change is on disk.
 *
 * There is no lock, because breaking a dead holder's lock is a race and rests on the clock. Each change
 * creates the next numbered file, which only one process can do; the others start again from that file.
 */
export function changeSharedRecord<T>(
  folder: string,
  format: Format<T>,
  change: (current: T | undefined) => Result<T>,
): Promise<Result<T>> {
  return persist(folder, async () => {
    const latest = await readLatest(folder, format);
    if (!latest?.ok) return latest;
    const changed = change(latest.value.content);
    if (!changed.ok) return changed;
    const ours = latest.value.generation + 1;
    await makeFolder(folder);
    if (!(await createAtomically(pathIn(folder, ours), format.write(changed.value)))) return undefined;

    const generations = await generationsIn(folder);
    // The name may have been free only because it had been used and then cleared away.
    if (generations.some((generation) => generation >= ours + GENERATIONS_KEPT)) return undefined;
    const old = generations.filter((generation) => generation <= ours - GENERATIONS_KEPT);
    await Promise.allSettled(old.map((generation) => rm(pathIn(folder, generation))));
    await removeOldTemporaries(folder);
    return changed;
  });
}
