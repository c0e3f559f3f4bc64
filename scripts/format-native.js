// Runs clang-format, with the arguments given, on all C and C++ sources. Windows has no shell globs.

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './terminal.js';

const sources = ['native', 'test'].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(c|cc|h)$/.test(name))
    .map((name) => join(folder, name)),
);
const clangFormat = join(ROOT, 'node_modules', 'clang-format', 'index.js');

const args = [clangFormat, ...process.argv.slice(2), ...sources];
process.exitCode = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
