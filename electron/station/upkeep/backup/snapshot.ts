// Reads a data folder that is in use, in an order that leaves the copy consistent.

import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { Mode } from '../../../../core/station/modes.ts';
import { PIECE_BYTES, piecesOf, type Piece } from '../../../../services/backup/container.ts';
import { hasCode } from '../../../../services/disk/file-problems.ts';
import { isTemporary, namesIn } from '../../../../services/disk/files.ts';
import { jsonFormat } from '../../../../services/disk/formats.ts';
import { OUTBOX } from '../../outbox/queue.ts';
import { attachmentsPath } from '../../vault/attachment-store.ts';
import { casePath } from '../../vault/case-store.ts';
import type { DataFolder } from '../../vault/data-folder.ts';

export const BACKED_UP_MODES = ['production', 'test'] as const;
export const MANIFEST = 'backup.json';
export const manifestFormat = jsonFormat(1, z.object({ at: z.iso.datetime() }));

/** These belong to the machine, or to a restore. */
const LEFT_OUT =
  /^(training|desktop|host\.log.*|restoring|restored|(backup|backup-report|accounts-unreviewed)\.json|lost\+found)$|\.lock$/;
/** Two machines with one certificate would take the same leases and each other's replies. */
const MEMBERSHIP = 'central/membership.json';

/** These are read case by case. A mark that a packet is leaving is not needed: a restore sets them all. */
const READ_BY_CASE = /^(production|test)\/(cases|attachments|post\/(outbox|leaving))$/;

export function isBackedUp(relativePath: string): boolean {
  return (
    !LEFT_OUT.test(relativePath.split('/')[0]!) &&
    !relativePath.endsWith('.lock') &&
    relativePath !== MEMBERSHIP
  );
}

/** A case and its attachments as they are sealed, by path in the vault. Call it in the case's turn. */
export async function readCaseFiles(
  { dataDir, caseIndexes }: DataFolder,
  mode: Mode,
  caseId: string,
): Promise<Piece[]> {
  const revision = caseIndexes[mode].get(caseId);
  if (revision === undefined) return [];
  const folder = attachmentsPath(caseId);
  const names = (await namesIn(join(dataDir, mode, folder))).filter((name) => !isTemporary(name));
  const relativePaths = [...names.map((name) => `${folder}/${name}`), casePath(caseId, revision)];
  const pieces: Piece[] = [];
  for (const relativePath of relativePaths)
    pieces.push(...piecesOf(relativePath, await readFile(join(dataDir, mode, relativePath))));
  return pieces;
}

/** The turn is not held while the backup is written, so that a slow drive holds up no officer. */
function readCase(data: DataFolder, mode: Mode, caseId: string): Promise<Piece[]> {
  return data.turns.take(caseId, async () => {
    const outbox = await namesIn(join(data.dataDir, mode, OUTBOX));
    const queued = outbox
      .filter((name) => name.endsWith(caseId))
      .map((name) => ({ relativePath: `${OUTBOX}/${name}`, bytes: new Uint8Array() }));
    const pieces = [...(await readCaseFiles(data, mode, caseId)), ...queued];
    return pieces.map(({ relativePath, bytes }) => ({ relativePath: `${mode}/${relativePath}`, bytes }));
  });
}

async function* readEntry(dataDir: string, relativePath: string): AsyncGenerator<Piece> {
  const path = join(dataDir, relativePath);
  const found = await stat(path);
  if (found.isDirectory()) yield* readFolder(dataDir, `${relativePath}/`);
  if (!found.isFile()) return;
  if (found.size === 0) yield { relativePath, bytes: new Uint8Array() };
  else
    for await (const bytes of createReadStream(path, { highWaterMark: PIECE_BYTES }))
      yield { relativePath, bytes: bytes as Buffer };
}

async function* readFolder(dataDir: string, prefix: string): AsyncGenerator<Piece> {
  const seen = new Set<string>();
  for (let isStale = true; isStale;) {
    isStale = false;
    for (const name of (await namesIn(join(dataDir, prefix))).sort()) {
      const relativePath = prefix + name;
      if (seen.has(name) || isTemporary(name) || !isBackedUp(relativePath) || READ_BY_CASE.test(relativePath))
        continue;
      seen.add(name);
      try {
        yield* readEntry(dataDir, relativePath);
      } catch (error) {
        if (!hasCode(error, 'ENOENT')) throw error;
        // Another file may have taken over from it, as a newer counter does.
        isStale = true;
      }
    }
  }
}

/**
 * Cases come first. Counters, the number index and accounts change before any case depends on them, so a
 * later copy of those covers every case.
 */
export async function* snapshot(
  data: DataFolder,
  at: string,
  progress: { done: number; total: number },
): AsyncGenerator<Piece> {
  yield { relativePath: MANIFEST, bytes: Buffer.from(manifestFormat.write({ at })) };
  const cases = BACKED_UP_MODES.flatMap((mode) =>
    [...data.caseIndexes[mode].keys()].map((id) => ({ mode, id })),
  );
  progress.total = cases.length;
  for (const { mode, id } of cases) {
    yield* await readCase(data, mode, id);
    progress.done++;
  }
  yield* readFolder(data.dataDir, '');
}
