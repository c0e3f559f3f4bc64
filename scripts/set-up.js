import { BUNDLES, SERVER, setUp } from './steps.js';

if (!setUp(BUNDLES, SERVER)) process.exitCode = 1;
