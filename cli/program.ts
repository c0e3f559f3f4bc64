import manifest from '../package.json';
import type { Program } from '../services/command/program.ts';

const COMMANDS: Program['commands'] = {
  serve: () => import('./commands/serve.ts'),
  build: () => import('./commands/build.ts'),
  validate: () => import('./commands/validate.ts'),
  'error-reply': () => import('./commands/error-reply.ts'),
  inspect: () => import('./commands/inspect.ts'),
  unpack: () => import('./commands/unpack.ts'),
  pack: () => import('./commands/pack.ts'),
  wsq: () => import('./commands/wsq.ts'),
  segment: () => import('./commands/segment.ts'),
  quality: () => import('./commands/quality.ts'),
  match: () => import('./commands/match.ts'),
  join: () => import('./commands/join.ts'),
  send: () => import('./commands/send.ts'),
  receive: () => import('./commands/receive.ts'),
  rtid: () => import('./commands/rtid.ts'),
  move: () => import('./commands/move.ts'),
  doctor: () => import('./commands/doctor.ts'),
};

export const EFCD: Program = { name: 'efcd', version: manifest.version, messages: 'cli', commands: COMMANDS };
