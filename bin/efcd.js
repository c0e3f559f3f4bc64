#!/usr/bin/env node
import { existsSync } from 'node:fs';

const command = new URL('../dist/node/cli.js', import.meta.url);

if (existsSync(command)) {
  await import(command.href);
} else {
  console.error('efcd is not built yet: run "npm install" in its folder.');
  console.error('efcd n’est pas encore compilé : exécutez « npm install » dans son répertoire.');
  process.exitCode = 2;
}
