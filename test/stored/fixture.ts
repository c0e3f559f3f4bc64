import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { scratchFolder } from '../support/scratch.ts';
import type { Fixture } from './contents.ts';

export const readFixture = (name: string): Fixture =>
  JSON.parse(gunzipSync(readFileSync(join(import.meta.dirname, name))).toString());

export function unpackFixture({ files }: Fixture) {
  const root = scratchFolder();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content, 'base64');
  }
  return root;
}
