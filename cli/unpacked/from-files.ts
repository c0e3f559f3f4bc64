import { realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep, win32 } from 'node:path';
import { MAX_TRANSACTION_BYTES } from '../../core/nist/read.ts';
import { fieldNumberOf, type Field, type Transaction } from '../../core/nist/transaction.ts';
import { fail, ok } from '../../core/result.ts';
import { unusable } from '../../services/command/terminal.ts';
import { fileProblem } from '../../services/disk/file-problems.ts';
import type { Outcome } from '../batch.ts';
import { readInput } from '../input.ts';
import { toOccurrences } from '../json/shapes.ts';
import type { Manifest, ManifestField } from './manifest.ts';

interface Gathered {
  readonly transaction: Transaction;
  /** The paths of the files that were read. */
  readonly inputs: readonly string[];
}

/** The transaction that a manifest describes, with the data of the files that it names. */
export async function fromFiles(manifest: Manifest, folder: string): Promise<Outcome<Gathered>> {
  const contents = new Map<string, Uint8Array>();
  const inputs: string[] = [];
  let room = MAX_TRANSACTION_BYTES;
  for (const { place, name } of namedFiles(manifest)) {
    const path = await locate(folder, name, place);
    if (!path.ok) return path;
    const input = await readInput(path.value, MAX_TRANSACTION_BYTES);
    if (!input.ok && input.error.status) return input;
    if (!input.ok || input.value.length > room) return fail('cli.pack.too-large', { place });
    room -= input.value.length;
    contents.set(name, input.value);
    inputs.push(path.value);
  }

  const toField = ({ tag, value = '', encoding, file }: ManifestField): Field => ({
    number: fieldNumberOf(tag),
    spelling: tag,
    ...(file === undefined
      ? { value: toOccurrences(value), encoding }
      : { value: [], data: contents.get(file) }),
  });
  const records = manifest.records.map(({ type, fields }) => ({ type, fields: fields.map(toField) }));
  const trailing = manifest.trailing === undefined ? undefined : contents.get(manifest.trailing);
  return ok({ transaction: { records, trailing }, inputs });
}

function* namedFiles({ records, trailing }: Manifest): Generator<{ place: string; name: string }> {
  for (const [index, { fields }] of records.entries()) {
    for (const [at, { file }] of fields.entries()) {
      if (file !== undefined) yield { place: `records[${index}].fields[${at}].file`, name: file };
    }
  }
  if (trailing !== undefined) yield { place: 'trailing', name: trailing };
}

/** A folder from someone else must not be able to put this machine's other files in a packet. */
async function locate(folder: string, name: string, place: string): Promise<Outcome<string>> {
  const outside = fail('cli.pack.outside', { place, name });
  const steps = name.split(/[\\/]/);
  if (win32.isAbsolute(name) || steps.includes('..')) return outside;
  const path = join(folder, ...steps);
  try {
    const target = await realpath(path);
    const way = relative(await realpath(folder), target);
    const isInside = !isAbsolute(way) && way.split(sep)[0] !== '..';
    return isInside && (await stat(target)).isFile() ? ok(target) : outside;
  } catch (error) {
    return { ok: false, error: unusable(fileProblem(error, path)) };
  }
}
