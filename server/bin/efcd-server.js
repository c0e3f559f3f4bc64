#!/usr/bin/env node
import { existsSync } from 'node:fs';

const command = new URL('../dist/node/command.js', import.meta.url);

if (existsSync(command)) {
  await import(command.href);
} else {
  console.error('efcd-server is not built yet: run "npm run set-up".');
  console.error('efcd-server n’est pas encore compilé : exécutez « npm run set-up ».');
  process.exitCode = 2;
}
