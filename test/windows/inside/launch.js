// Runs on Windows Node, and starts another with these arguments, which it kills once the file `stop` exists.
// Node's standard streams need Windows pipes, which a program that Linux starts does not have.

import { spawn } from 'node:child_process';
import { existsSync, writeFileSync, writeSync } from 'node:fs';

// Node looks at its own standard error whenever it closes a pipe.
Object.defineProperty(process, 'stderr', { value: undefined });

const [stop, ...args] = process.argv.slice(2);
const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'] });
child.on('spawn', () => writeFileSync(`${stop}.started`, ''));
child.stdout.on('data', (bytes) => writeSync(1, bytes));
child.stderr.on('data', (bytes) => writeSync(2, bytes));
child.on('close', (status) => process.exit(status ?? 1));
setInterval(() => existsSync(stop) && child.kill(), 100);
