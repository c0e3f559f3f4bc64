import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = resolve(process.env.EFCD_CORPUS ?? join(import.meta.dirname, '../../../shared/corpus'));

/** Conformance suites use `describe.skipIf(!hasCorpus)`. */
export const hasCorpus = existsSync(root);

if (!hasCorpus && process.env.EFCD_REQUIRE_CORPUS) throw new Error(`No corpus at ${root}. Set EFCD_CORPUS.`);

export const corpusPath = (...parts: string[]) => join(root, ...parts);

export const corpusBytes = (...parts: string[]) => new Uint8Array(readFileSync(corpusPath(...parts)));

export const corpusJson = (...parts: string[]) =>
  hasCorpus ? JSON.parse(readFileSync(corpusPath(...parts), 'utf8')) : {};

export const corpusNames = (folder: string, extension = '') =>
  hasCorpus
    ? readdirSync(corpusPath(folder))
        .filter((name) => name.endsWith(extension))
        .sort()
    : [];
