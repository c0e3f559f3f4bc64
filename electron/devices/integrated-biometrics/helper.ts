// The entry of the process that holds the vendor's library.

import { ok } from '../../../core/result.ts';
import { answerParent } from '../helper-process.ts';
import { createCommands } from './commands.ts';
import type { Request } from './protocol.ts';
import { Refusal } from './status.ts';

const commands = createCommands();

answerParent((message) => {
  const { command, args } = message as Request;
  try {
    return ok((commands[command] as (...args: unknown[]) => unknown)(...args));
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: error.problem };
    // The station takes this process's end as a crash, and starts another.
    process.exit(1);
  }
});
