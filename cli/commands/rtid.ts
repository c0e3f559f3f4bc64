import { access, constants } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { lock } from 'proper-lockfile';
import { readTransaction } from '../../core/nist/read.ts';
import { textAt } from '../../core/nist/transaction.ts';
import { ok, problem, type Result } from '../../core/result.ts';
import { orFail, SimulatorFailure } from '../../electron/rtid/failure.ts';
import type { StateFolder } from '../../electron/rtid/store.ts';
import { simulatedTransport } from '../../electron/rtid/transport.ts';
import { withFiles } from '../../electron/station/disk/file-problems.ts';
import {
  makeFolder,
  PRIVATE_FILE,
  readIfPresent,
  writeAtomically,
} from '../../electron/station/disk/files.ts';
import { readInput } from '../input.ts';
import { writeOutput } from '../output.ts';
import { tablesOption, withTables, type WithTables } from '../tables.ts';
import { unusable, type Terminal } from '../terminal.ts';
import { pathFor } from '../usage.ts';

interface Options extends WithTables {
  readonly state: string;
  readonly outDir: string;
}

/** A run that has been silent for this long has died. Matching can hold it up for seconds. */
const STALE_MS = 20_000;
/** For up to an hour. */
const WAIT = { retries: 14_400, factor: 1, minTimeout: 250 };

/** TCR, the reply's own TCN and its type: names that sort in order, and say nothing of the person. */
const NAME_TAGS = ['1.010', '1.009', '1.004'];

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<FILE...>', terminal.text('cli.rtid.files'))
    .requiredOption('--state <DIR>', terminal.text('cli.rtid.state'), pathFor('--state'))
    .requiredOption('--out-dir <DIR>', terminal.text('cli.rtid.out-dir'), pathFor('--out-dir'))
    .addOption(tablesOption(terminal))
    .action((files: string[], options: Options) =>
      withTables(options, terminal, async () => {
        const done = await withFiles(options.state, () => answerAll(files, options, terminal));
        if (!done.ok) terminal.fail(options.state, unusable(done.error));
      }),
    );
}

async function answerAll(
  files: string[],
  { state, outDir }: Options,
  terminal: Terminal,
): Promise<Result<null>> {
  const turn = await takeTurn(resolve(state));
  const transport = simulatedTransport(plainFolder(resolve(state)));

  // A reply that cannot be written stays in the state, and the next run writes it.
  const deliver = (): Promise<Result<null>> =>
    transport.collect(async (incoming) => {
      if (incoming.kind !== 'packet') return 'not-ours';
      const reply = orFail(readTransaction(incoming.bytes));
      const output = join(outDir, `${NAME_TAGS.map((tag) => textAt(reply, tag)).join('-')}.nist`);
      orFail(await writeOutput(output, incoming.bytes));
      terminal.print(output);
      return 'stored';
    });

  try {
    for (const file of files) {
      const input = await readInput(file);
      if (input.ok) {
        const outcome = await transport.send({ tcn: '', type: '', bytes: input.value }, turn.confirm);
        if (outcome.kind === 'refused') terminal.fail(file, outcome.problem);
        else if (outcome.kind !== 'sent') terminal.fail(file, unusable(outcome.problem));
      } else {
        terminal.fail(file, input.error);
      }
      const delivered = await deliver();
      if (!delivered.ok) return delivered;
    }
    return ok(null);
  } finally {
    await turn.end();
  }
}

/** Waits for other runs on the same state. `confirm` rejects if one of them has since taken over. */
async function takeTurn(state: string): Promise<{ confirm: () => Promise<void>; end: () => Promise<void> }> {
  await makeFolder(state);
  const lockfilePath = join(state, 'rtid.lock');
  // Waiting would not mend a folder that cannot be written, so that is found out first.
  await access(state, constants.W_OK);
  let isLost = false;
  const release = await lock(state, {
    lockfilePath,
    stale: STALE_MS,
    retries: WAIT,
    onCompromised: () => void (isLost = true),
  });
  return {
    confirm: () =>
      isLost
        ? Promise.reject(new SimulatorFailure(problem('station.file-busy', { path: state })))
        : Promise.resolve(),
    end: () => release().catch(() => undefined),
  };
}

/** The command has no account whose key could seal its state. */
function plainFolder(root: string): StateFolder {
  const pathOf = (place: string): string => join(root, place);
  return {
    pathOf,
    read: (place) => readIfPresent(pathOf(place)).then((bytes) => bytes && ok(bytes)),
    async write(place, content) {
      await makeFolder(dirname(pathOf(place)));
      await writeAtomically(pathOf(place), content, PRIVATE_FILE);
    },
  };
}
