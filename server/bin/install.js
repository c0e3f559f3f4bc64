// npm runs this. The package has the addon of the computer that packed it, and compiles another if that does not load.

import { execSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';

const ADDON = 'build/Release/efcd.node';

function loads() {
  try {
    return Boolean(createRequire(import.meta.url)(`../${ADDON}`));
  } catch {
    return false;
  }
}

// In a clone, `npm run set-up` sees to it.
if (!existsSync('vite.config.ts') && !loads()) {
  execSync('node-gyp rebuild --jobs max --loglevel=error', { cwd: 'dist/addon', stdio: 'inherit' });
  cpSync(`dist/addon/${ADDON}`, ADDON);
}
