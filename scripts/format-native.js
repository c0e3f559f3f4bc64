// Runs clang-format, with the arguments given, on the addon's sources. Windows has no shell globs.

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './terminal.js';

const folder = join(ROOT, 'native');
const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
  /\.(cc|h)$/.test(name),
);
const clangFormat = join(ROOT, 'node_modules', 'clang-format', 'index.js');

const args = [clangFormat, ...process.argv.slice(2), ...sources];
process.exitCode = spawnSync(process.execPath, args, { cwd: folder, stdio: 'inherit' }).status ?? 1;
