// `npm start`. Arguments are those of `efcd serve`, and ask for the browser shell.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { obtainElectron } from './electron-binary.js';
import { BUNDLES, setUp } from './steps.js';
import { stopWithNpm } from './stop-with-npm.js';
import { ROOT, say } from './terminal.js';

/** A failure sooner than this is a failure to start, such as a sandbox that Linux does not allow. */
const START_UP_MS = 10_000;

/** Runs the desktop shell to its end. Returns only if it cannot, with the message that says why. */
async function runDesktop() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'no-display';
  const electron = obtainElectron();
  if (!electron) return 'no-electron';

  const started = performance.now();
  // Editors built on Electron set this in their terminals, and it would turn ours into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const desktop = spawn(electron, [ROOT], { stdio: 'inherit', env });
  const stop = () => desktop.kill();
  process.on('SIGTERM', stop);
  const status = await once(desktop, 'exit').then(
    () => desktop.exitCode,
    () => 1,
  );
  process.off('SIGTERM', stop);
  if (status !== 0 && !desktop.killed && performance.now() - started < START_UP_MS) return 'electron-failed';
  return process.exit(status ?? 1);
}

stopWithNpm('start');
if (!setUp(BUNDLES)) process.exit(1);
if (process.argv.length === 2) say(await runDesktop());

// In this process, so that a signal to stop reaches the server itself.
process.argv.splice(2, 0, 'serve');
await import('../bin/efcd.js');
