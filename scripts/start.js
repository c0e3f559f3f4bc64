// `npm start`. Arguments are those of `efcd serve`, and ask for the browser shell.

import { spawnSync } from 'node:child_process';
import { obtainElectron } from './electron-binary.js';
import { BUNDLES, setUp } from './steps.js';
import { ROOT, say } from './terminal.js';

/** A failure sooner than this is a failure to start, such as a sandbox that Linux does not allow. */
const START_UP_MS = 10_000;

/** Runs the desktop shell to its end. Returns only if it cannot, with the message that says why. */
function runDesktop() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'no-display';
  const electron = obtainElectron();
  if (!electron) return 'no-electron';

  const started = performance.now();
  // Editors built on Electron set this in their terminals, and it would turn ours into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const { status } = spawnSync(electron, [ROOT], { stdio: 'inherit', env });
  if (status !== 0 && performance.now() - started < START_UP_MS) return 'electron-failed';
  return process.exit(status ?? 1);
}

if (!setUp(BUNDLES)) process.exit(1);
if (process.argv.length === 2) say(runDesktop());

// In this process, so that a signal to stop reaches the server itself.
process.argv.splice(2, 0, 'serve');
await import('../bin/efcd.js');
