import { createTranslator } from '../../locales/index.ts';
import { chooseLanguage } from '../../services/command/language.ts';
import type { Program } from '../../services/command/program.ts';
import { openTerminal, type Terminal } from '../../services/command/terminal.ts';
import { withServerMessages } from '../messages.ts';
import manifest from '../package.json';

export const EFCD_SERVER: Program = {
  name: manifest.name,
  version: manifest.version,
  messages: 'server',
  commands: {
    start: () => import('./start.ts'),
    trial: () => import('./trial.ts'),
    invite: () => import('./invite.ts'),
    admin: () => import('./admin.ts'),
    backup: () => import('./backup.ts'),
    restore: () => import('./backup.ts'),
    openapi: () => import('./openapi.ts'),
  },
};

export function terminalFor(args: string[]): Terminal {
  const language = chooseLanguage(args, process.env);
  return openTerminal(language, withServerMessages(createTranslator(language)));
}
