import type { Program } from '../../services/command/program.ts';
import manifest from '../package.json';

export const EFCD_SERVER: Program = {
  name: manifest.name,
  version: manifest.version,
  messages: 'server',
  commands: {
    start: () => import('./start.ts'),
    trial: () => import('./trial.ts'),
    invite: () => import('./invite.ts'),
    openapi: () => import('./openapi.ts'),
  },
};
