import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../support/scratch.ts';

/** A built renderer in miniature, with a file beside it that must never be served. */
export function rendererFolder() {
  const parent = scratchFolder();
  const folder = join(parent, 'renderer');
  mkdirSync(join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), 'the page');
  writeFileSync(join(folder, 'assets', 'index-B_x-1.js'), 'the script');
  writeFileSync(join(parent, 'outside.js'), 'not for the page');
  return folder;
}

export const PATHS_OUTSIDE = [
  '/../outside.js',
  '/assets/../../outside.js',
  '/%2e%2e/outside.js',
  '/..%2foutside.js',
  '/..\\outside.js',
  '/assets',
  '/%',
];
