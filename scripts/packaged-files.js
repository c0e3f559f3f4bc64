/** Packager prunes node_modules down to `dependencies` and all that they need. */
const KEPT = [
  '/LICENSE',
  '/package.json',
  '/build/Release/efcd.node',
  '/dist/node',
  '/dist/preload',
  '/dist/renderer',
  '/node_modules',
];

/** The system cannot load a library from inside the archive. */
export const UNPACKED_EXTENSIONS = ['node', 'dll', 'dylib', 'so'];

/** Matched against whole paths, where `**` alone would not enter a folder whose name starts with a dot. */
export const UNPACKED = `**/{.**,**}/**/*.{${UNPACKED_EXTENSIONS.join(',')}}`;

/**
 * serialport and node-hid carry an addon for every system, and a signing tool refuses those of another.
 * @param {string} path
 * @param {string[]} target
 */
function isForeignAddon(path, target) {
  const words = /\/prebuilds\/([^/]+)/.exec(path)?.[1]?.split(/[-+]/);
  return words !== undefined && !target.every((word) => words.includes(word));
}

/**
 * Whether the desktop package leaves a file out. A folder that is left out is never entered, so those on
 * the way to a kept file stay.
 * @param {string} path As Packager gives it: from the project's root, which is '', with forward slashes.
 * @param {string[]} [target] The system and the processor.
 */
export function isLeftOut(path, target = [process.platform, process.arch]) {
  // Links to programs, and the caches of build tools.
  if (path.startsWith('/node_modules/.')) return true;
  if (isForeignAddon(path, target)) return true;
  return !KEPT.some((kept) => `${path}/`.startsWith(`${kept}/`) || kept.startsWith(`${path}/`));
}
