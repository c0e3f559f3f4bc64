import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';

/** Parses one of a list of files. Windows shells hand over `*.nist` as it was typed. */
export function withWildcards(word: string, earlier: string[] = []): string[] {
  const found = /[*?]/.test(basename(word)) && !existsSync(word) ? matchesOf(word) : [];
  // A pattern that matches nothing is reported as a file that is not there.
  earlier.push(...(found.length > 0 ? found : [word]));
  return earlier;
}

function matchesOf(path: string): string[] {
  const pattern = basename(path);
  const source = pattern
    .replaceAll(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replaceAll(/\*+/g, '.*');
  const fits = new RegExp(`^${source}$`, 'i');
  return filesIn(dirname(path))
    .filter((name) => !name.startsWith('.') && fits.test(name))
    .sort()
    .map((name) => path.slice(0, path.lastIndexOf(pattern)) + name);
}

function filesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
  } catch {
    return [];
  }
}
