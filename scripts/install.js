// npm runs this after it has installed the dependencies, so that the command works at once.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ADDON, bringUpToDate, BUNDLES } from './steps.js';
import { ROOT } from './terminal.js';

// Without a compiler the install still succeeds, as checking and reading packets needs no addon.
bringUpToDate(ADDON);

// A packed copy comes with its bundles, and without the sources or tools to make them.
if (existsSync(join(ROOT, 'vite.config.ts')) && !bringUpToDate(BUNDLES)) process.exitCode = 1;
