// `npm run server`. Arguments are those of `efcd-server`. With none, it starts a trial.

import { SERVER, setUp } from './steps.js';
import { stopWithNpm } from './stop-with-npm.js';

stopWithNpm('server');
if (!setUp(SERVER)) process.exit(1);

// npm has moved to the project's folder, but a relative path means the caller's.
process.chdir(process.env.INIT_CWD ?? '.');
if (process.argv.length === 2) process.argv.push('trial');

// In this process, so that a signal to stop reaches the server itself.
await import('../server/bin/efcd-server.js');
