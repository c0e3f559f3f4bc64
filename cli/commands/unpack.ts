import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { readTransaction } from '../../core/nist/read.ts';
import { ok, problem } from '../../core/result.ts';
import { unusable, type Terminal } from '../../services/command/terminal.ts';
import { pathFor } from '../../services/command/usage.ts';
import { rm } from '../../services/disk/held-files.ts';
import type { Outcome } from '../batch.ts';
import { readInput } from '../input.ts';
import { writeOutput } from '../output.ts';
import { digestOf, MANIFEST_NAME } from '../unpacked/manifest.ts';
import { toFiles } from '../unpacked/to-files.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<FILE>', terminal.text('cli.unpack.file'))
    .argument(
      '<DIR>',
      terminal.text('cli.unpack.folder'),
      pathFor(terminal.text('cli.help.placeholders.dir')),
    )
    .action(async (file: string, folder: string) => {
      const unpacked = await unpack(file, folder);
      if (unpacked.ok) terminal.print(join(folder, MANIFEST_NAME));
      else terminal.fail(file, unpacked.error);
    });
}

async function unpack(file: string, folder: string): Promise<Outcome<null>> {
  const input = await readInput(file);
  if (!input.ok) return input;
  const read = readTransaction(input.value);
  if (!read.ok) return read;

  const absent = new Map<string, Uint8Array>();
  for (const [name, bytes] of toFiles(read.value, digestOf(input.value))) {
    const path = join(folder, name);
    if (!existsSync(path)) absent.set(path, bytes);
    // A file that differs may hold someone's edits.
    else if (!(await holds(path, bytes)))
      return { ok: false, error: unusable(problem('cli.unpack.taken', { path })) };
  }
  return writeAllOrNone(absent);
}

async function holds(path: string, bytes: Uint8Array): Promise<boolean> {
  const present = await readInput(path, bytes.length);
  return present.ok && Buffer.compare(present.value, bytes) === 0;
}

async function writeAllOrNone(files: ReadonlyMap<string, Uint8Array>): Promise<Outcome<null>> {
  const made: string[] = [];
  for (const [path, bytes] of files) {
    const written = await writeOutput(path, bytes);
    if (!written.ok) {
      await Promise.all(made.map((each) => rm(each, { force: true })));
      return written;
    }
    made.push(path);
  }
  return ok(null);
}
