import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vitest/config';

const SETTINGS = [
  'tsconfig.base.json',
  ...['.', 'core', 'renderer', 'server', 'test'].map((folder) => `${folder}/tsconfig.json`),
];

/** Vitest keeps a compiled module under its text and Vitest's configuration. TypeScript's settings count too. */
export const cacheKey: Plugin = {
  name: 'cache-key',
  configureVitest({ experimental_defineCacheKeyGenerator: addToKey }) {
    const settings = SETTINGS.map((path) => readFileSync(path, 'utf8')).join();
    // The messages are gathered by a pattern, so a new file changes no module's text.
    const messageFiles = readdirSync('locales/en').join();
    addToKey(() => settings + messageFiles);
  },
};
