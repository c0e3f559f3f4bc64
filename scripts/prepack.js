// npm would otherwise pack a fresh clone without its bundles, or an edited one with stale ones.

import { bringUpToDate, BUNDLES, installDependencies } from './steps.js';

if (!installDependencies() || !bringUpToDate(BUNDLES)) process.exitCode = 1;
