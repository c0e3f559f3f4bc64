import { readFileSync, statfsSync } from 'node:fs';

export const MEMORY_FOLDER = '/dev/shm';

const NEEDED_BYTES = 2 ** 31;

/** A container's is often small, or forbids the programs and libraries that tests put there. */
export function hasMemoryFolder() {
  if (process.platform !== 'linux') return false;
  const mounts = readFileSync('/proc/mounts', 'utf8').split('\n');
  const mount = mounts.findLast((line) => line.includes(` ${MEMORY_FOLDER} tmpfs rw`));
  if (!mount || mount.includes('noexec')) return false;
  const { bavail, bsize } = statfsSync(MEMORY_FOLDER);
  return bavail * bsize > NEEDED_BYTES;
}
