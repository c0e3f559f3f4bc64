// `npm run server`. Arguments are those of `efcd-server`. With none, it starts a trial.

import { SERVER, setUp } from './steps.js';

const PARENT_CHECK_MS = 250;

// npm passes SIGTERM to the shell that it ran us in, and some shells then end without passing it on.
if (process.env.npm_lifecycle_event === 'server') {
  const shell = process.ppid;
  const watching = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watching);
    process.kill(process.pid, 'SIGTERM');
  }, PARENT_CHECK_MS).unref();
}

if (!setUp(SERVER)) process.exit(1);

// npm has moved to the project's folder, but a relative path means the caller's.
process.chdir(process.env.INIT_CWD ?? '.');
if (process.argv.length === 2) process.argv.push('trial');

// In this process, so that a signal to stop reaches the server itself.
await import('../server/bin/efcd-server.js');
