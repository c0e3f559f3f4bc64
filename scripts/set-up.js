import { setUp } from './steps.js';

if (!setUp()) process.exitCode = 1;
