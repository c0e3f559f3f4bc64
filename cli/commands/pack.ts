import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';
import { withTrueContents } from '../../core/nist/contents.ts';
import type { Transaction } from '../../core/nist/transaction.ts';
import { writeEdited } from '../../core/nist/write-edited.ts';
import type { Result } from '../../core/result.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { pathFor } from '../../services/command/usage.ts';
import { checkShape, readJson } from '../json/read-json.ts';
import { protectInputs, writeOutput } from '../output.ts';
import { fromFiles } from '../unpacked/from-files.ts';
import { digestOf, MANIFEST_NAME, manifestSchema } from '../unpacked/manifest.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<DIR>', terminal.text('cli.pack.folder'), pathFor(terminal.text('cli.help.placeholders.dir')))
    .requiredOption('-o, --output <FILE>', terminal.text('cli.build.output'), pathFor('--output'))
    .action((path: string, { output }: { output: string }) => pack(folderOf(path), output, terminal));
}

/** `unpack` prints the manifest's path, which a script may well pass on. */
function folderOf(path: string): string {
  return basename(path) === MANIFEST_NAME ? dirname(path) : path;
}

async function pack(folder: string, output: string, terminal: Terminal): Promise<void> {
  const file = join(folder, MANIFEST_NAME);
  const json = await readJson(file);
  const manifest = json.ok ? checkShape(json.value, manifestSchema, 'cli.pack.not-a-packet') : json;
  if (!manifest.ok) return manifest.error.forEach((failure) => terminal.fail(file, failure));

  const gathered = await fromFiles(manifest.value, folder);
  if (!gathered.ok) return terminal.fail(file, gathered.error);
  const harm = protectInputs([file, ...gathered.value.inputs])(output);
  if (harm) return terminal.fail(file, harm);

  const packet = toBytes(gathered.value.transaction, manifest.value.sha256);
  const written = packet.ok ? await writeOutput(output, packet.value) : packet;
  if (!written.ok) terminal.fail(file, written.error);
}

/** An unedited packet comes back as it was, even with a wrong 1.003. */
function toBytes(transaction: Transaction, originalDigest: string | undefined): Result<Uint8Array> {
  const asItStands = writeEdited(transaction);
  const isUnedited = asItStands.ok && digestOf(asItStands.value) === originalDigest;
  return isUnedited ? asItStands : writeEdited(withTrueContents(transaction));
}
