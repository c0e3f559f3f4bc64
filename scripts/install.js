// npm runs this after it has installed the dependencies, so that the command works at once.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ADDON, bringUpToDate, BUNDLES } from './steps.js';
import { ROOT } from './terminal.js';

// A packed copy comes with its bundles, and without the sources or tools to make them.
const hasSources = existsSync(join(ROOT, 'vite.config.ts'));

// From a git URL, npm installs in a passing clone, packs that without the addon, and installs the result.
const isPassingClone = hasSources && '_PACOTE_NO_PREPARE_' in process.env;

// Without a compiler the install still succeeds, as checking and reading packets needs no addon.
if (!isPassingClone) bringUpToDate(ADDON);

if (hasSources && !bringUpToDate(BUNDLES)) process.exitCode = 1;
