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
 * Squirrel empties %LOCALAPPDATA%\NAME when it installs and uninstalls. The station's data is in
 * %LOCALAPPDATA%\efcd, so this must never be `efcd`, which is Forge's default.
 */
export const SQUIRREL_NAME = 'efcd_desktop';

/**
 * Whether the desktop package leaves a file out. A folder that is left out is never entered, so those on
 * the way to a kept file stay.
 * @param {string} path As Packager gives it: from the project's root, which is '', with forward slashes.
 */
export function isLeftOut(path) {
  // Links to programs, and the caches of build tools.
  if (path.startsWith('/node_modules/.')) return true;
  return !KEPT.some((kept) => `${path}/`.startsWith(`${kept}/`) || kept.startsWith(`${path}/`));
}
