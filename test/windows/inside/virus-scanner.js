// Loaded into efcd on Windows Node, as a virus scanner with the worst timing: it opens a file without
// FILE_SHARE_DELETE just before efcd renames, links or removes it. It invents no error. Any comes from the system.

import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join, resolve, toNamespacedPath } from 'node:path';
import koffi from 'koffi';

const GENERIC_READ = 0x80000000;
const FILE_SHARE_READ_AND_WRITE = 3;
const OPEN_EXISTING = 3;
const INVALID_HANDLE = -1;

const kernel = koffi.load('kernel32.dll');
const openFile = kernel.func(
  'intptr_t CreateFileW(str16, uint32_t, uint32_t, void *, uint32_t, uint32_t, void *)',
);
const closeHandle = kernel.func('int CloseHandle(intptr_t)');

/** The test writes which paths to hold and for how long, and may change its mind meanwhile. */
const readRule = () => JSON.parse(fs.readFileSync(process.env.EFCD_TEST_HOLD, 'utf8'));

/** The path itself, or a file somewhere in it. */
function fileAt(path) {
  const found = fs.statSync(path, { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found && path;
  return fs
    .readdirSync(path)
    .map((name) => fileAt(join(path, name)))
    .find(Boolean);
}

/** The time counts from the end of the first try, so that a slow machine cannot miss the hold. */
async function whileHeld(file, change) {
  const handle = openFile(
    toNamespacedPath(file),
    GENERIC_READ,
    FILE_SHARE_READ_AND_WRITE,
    null,
    OPEN_EXISTING,
    0,
    null,
  );
  try {
    await change();
  } finally {
    if (handle !== INVALID_HANDLE) closeLater(handle);
  }
}

function closeLater(handle) {
  const since = performance.now();
  const timer = setInterval(() => {
    if (performance.now() - since < readRule().ms) return;
    clearInterval(timer);
    closeHandle(handle);
  }, 20).unref();
}

for (const name of ['rename', 'link', 'rm', 'unlink']) {
  const change = fs.promises[name];
  /** A file is held once, however often the change is tried. */
  const tried = new Set();
  fs.promises[name] = async (path, ...rest) => {
    const names = [path, ...rest].filter((each) => typeof each === 'string').map((each) => resolve(each));
    const { pattern, ms } = readRule();
    const file =
      ms > 0 && !tried.has(path) && names.some((each) => RegExp(pattern).test(each)) && fileAt(names[0]);
    tried.add(path);
    await (file ? whileHeld(file, () => change(path, ...rest)) : change(path, ...rest));
    tried.delete(path);
  };
}
syncBuiltinESMExports();
