import { readFileSync, statfsSync } from 'node:fs';
import { isFullRun } from '../crash/points.ts';

const MEMORY_FOLDER = '/dev/shm';

const NEEDED_BYTES = 2 ** 31;

/** A container's is often small, or forbids the programs and libraries that tests put there. */
function hasMemoryFolder() {
  if (process.platform !== 'linux') return false;
  const mounts = readFileSync('/proc/mounts', 'utf8').split('\n');
  const mount = mounts.findLast((line) => line.includes(` ${MEMORY_FOLDER} tmpfs rw`));
  if (!mount || mount.includes('noexec')) return false;
  const { bavail, bsize } = statfsSync(MEMORY_FOLDER);
  return bavail * bsize > NEEDED_BYTES;
}

/** Images and scrypt take large buffers. Otherwise Linux maps each one afresh, a small page at a time. */
const MALLOC = ['hugetlb=1', 'mmap_threshold=33554432', 'trim_threshold=268435456'];

/** The collector's helper threads would only take time from the other workers. */
export const WORKER_FLAGS = ['--single-threaded-gc', '--min-semi-space-size=32', '--max-semi-space-size=32'];

/** For the processes that a test runner starts. */
export function setEnvironment() {
  // Every Node would first parse these, and tests talk only to their own servers.
  delete process.env.NODE_EXTRA_CA_CERTS;
  // Scratch files in memory spare the tests their waits for the disk. The full crash run keeps to a real one.
  if (!isFullRun && hasMemoryFolder()) process.env.TMPDIR ??= MEMORY_FOLDER;
  process.env.GLIBC_TUNABLES ??= MALLOC.map((setting) => `glibc.malloc.${setting}`).join(':');
}
