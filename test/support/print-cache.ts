import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialise, serialise } from './serialise.ts';

const root = join(import.meta.dirname, '../..');
const digestOf = (value: unknown) => createHash('sha256').update(JSON.stringify(value)).digest('hex');

/** The text of a file and of all of ours that it imports. */
function sourcesFrom(path: string, sources = new Map<string, string>()) {
  if (sources.has(path)) return sources;
  const source = readFileSync(path, 'utf8');
  sources.set(path, source);
  for (const [, imported] of source.matchAll(/from '(\.[^']*)'/g))
    sourcesFrom(join(dirname(path), imported!), sources);
  return sources;
}

// Named for all that decides a print but its recipe, so that it cannot go stale.
const cache = join(root, 'node_modules/.cache/efcd-prints');
const current = digestOf([process.version, ...sourcesFrom(join(root, 'test/support/flats.ts')).values()]);
mkdirSync(join(cache, current), { recursive: true });
for (const name of readdirSync(cache).filter((each) => each !== current))
  rmSync(join(cache, name), { recursive: true, force: true });

/** Makes what `recipe` describes once for all workers and runs. Each caller has a copy of its own. */
export function cachedPrint<T>(recipe: object, make: () => T): T {
  const path = join(cache, current, digestOf(recipe));
  if (existsSync(path)) return deserialise(readFileSync(path));
  const made = make();
  const unfinished = `${path}.${randomUUID()}`;
  writeFileSync(unfinished, serialise(made));
  renameSync(unfinished, path);
  return made;
}
