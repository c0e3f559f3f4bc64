import { join, parse } from 'node:path';
import { Option, type Command } from 'commander';
import { ok, problem, type Problem, type Result } from '../core/result.ts';
import { unusable, type Terminal } from '../services/command/terminal.ts';
import { pathFor, UsageError } from '../services/command/usage.ts';
import { writeWhole } from '../services/disk/files.ts';
import { forEachFile, type Outcome } from './batch.ts';
import { readInput } from './input.ts';
import { protectInputs, writeOutput } from './output.ts';

export interface Destination {
  readonly output?: string;
  readonly outDir?: string;
}

export interface Converted {
  readonly bytes: Uint8Array;
  readonly notices: readonly Problem[];
}

interface Conversion {
  /** Given to each output under `--out-dir`. */
  readonly extension: string;
  convert(input: Uint8Array): Promise<Result<Converted>>;
}

export function withDestination(command: Command, terminal: Terminal): Command {
  const output = new Option('-o, --output <FILE>', terminal.text('cli.options.output'));
  return command
    .addOption(output.argParser(pathFor('--output')).conflicts('outDir'))
    .option('--out-dir <DIR>', terminal.text('cli.options.out-dir'), pathFor('--out-dir'));
}

/** Makes one output of each input. */
export function convertFiles(
  files: string[],
  destination: Destination,
  terminal: Terminal,
  conversion: Conversion,
): Promise<void> {
  const outputs = checkOutputs(files, nameOutputs(files, destination, conversion.extension));
  return forEachFile(files, terminal, {
    async work(file, index) {
      const input = await readInput(file);
      if (!input.ok) return input;
      const output = outputs[index]!;
      if (!output.ok) return output;
      const converted = await conversion.convert(input.value);
      if (!converted.ok) return converted;
      const written = await writeOutput(output.value, converted.value.bytes, writeWhole);
      return written.ok ? ok(converted.value.notices) : written;
    },
    show: (file, notices) => notices.forEach((notice) => terminal.tell('warning', file, notice)),
  });
}

function nameOutputs(files: string[], { output, outDir }: Destination, extension: string): string[] {
  if (outDir !== undefined) return files.map((file) => join(outDir, `${parse(file).name}.${extension}`));
  if (output === undefined) throw new UsageError('no-destination');
  if (files.length > 1) throw new UsageError('one-output');
  return [output];
}

/** The usual file systems of Windows and macOS take `A.wsq` and `a.wsq` for one file. */
function comparable(path: string): string {
  return process.platform === 'linux' ? path : path.normalize().toLowerCase();
}

/** Where two inputs would share an output, the first has it. */
function checkOutputs(files: string[], outputs: string[]): Outcome<string>[] {
  const harmToInputs = protectInputs(files);
  const owners = new Map<string, string>();
  return outputs.map((output, index) => {
    const harm = harmToInputs(output);
    if (harm) return { ok: false, error: harm };
    const other = owners.get(comparable(output));
    if (other !== undefined)
      return { ok: false, error: unusable(problem('cli.output.shared', { output, other })) };
    owners.set(comparable(output), files[index]!);
    return ok(output);
  });
}
