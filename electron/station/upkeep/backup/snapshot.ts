// Reads a data folder that is in use, in an order that leaves the copy consistent.

import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { Mode } from '../../../../core/station/modes.ts';
import { hasCode } from '../../../../services/disk/file-problems.ts';
import { isTemporary, namesIn } from '../../../../services/disk/files.ts';
import { jsonFormat } from '../../../../services/disk/formats.ts';
import type { Context } from '../../operations/context.ts';
import { OUTBOX } from '../../outbox/queue.ts';
import { attachmentsPlace } from '../../vault/attachment-store.ts';
import { casePlace } from '../../vault/case-store.ts';
import { PIECE_BYTES, piecesOf, type Piece } from './container.ts';

export const BACKED_UP_MODES = ['production', 'test'] as const;
export const MANIFEST = 'backup.json';
export const manifestFormat = jsonFormat(1, z.object({ at: z.iso.datetime() }));

/** These belong to the machine, or to a restore. */
const LEFT_OUT = /^(training|desktop|host\.log.*|restoring|restored|backup\.json|lost\+found)$|\.lock$/;
/** These are read case by case. A mark that a packet is leaving is not needed: a restore sets them all. */
const READ_BY_CASE = /^(production|test)\/(cases|attachments|post\/(outbox|leaving))$/;

export function isBackedUp(place: string): boolean {
  return !LEFT_OUT.test(place.split('/')[0]!) && !place.endsWith('.lock');
}

/** A case and its attachments as they are sealed, by place in the vault. Call it in the case's turn. */
export async function readCaseFiles(
  { dataDir, caseIndexes }: Context,
  mode: Mode,
  caseId: string,
): Promise<Piece[]> {
  const revision = caseIndexes[mode].get(caseId);
  if (revision === undefined) return [];
  const folder = attachmentsPlace(caseId);
  const names = (await namesIn(join(dataDir, mode, folder))).filter((name) => !isTemporary(name));
  const places = [...names.map((name) => `${folder}/${name}`), casePlace(caseId, revision)];
  const pieces: Piece[] = [];
  for (const place of places) pieces.push(...piecesOf(place, await readFile(join(dataDir, mode, place))));
  return pieces;
}

/** The turn is not held while the backup is written, so that a slow drive holds up no officer. */
function readCase(context: Context, mode: Mode, caseId: string): Promise<Piece[]> {
  return context.turns.take(caseId, async () => {
    const outbox = await namesIn(join(context.dataDir, mode, OUTBOX));
    const queued = outbox
      .filter((name) => name.endsWith(caseId))
      .map((name) => ({ place: `${OUTBOX}/${name}`, bytes: new Uint8Array() }));
    const pieces = [...(await readCaseFiles(context, mode, caseId)), ...queued];
    return pieces.map(({ place, bytes }) => ({ place: `${mode}/${place}`, bytes }));
  });
}

async function* readEntry(dataDir: string, place: string): AsyncGenerator<Piece> {
  const path = join(dataDir, place);
  const found = await stat(path);
  if (found.isDirectory()) yield* readFolder(dataDir, `${place}/`);
  if (!found.isFile()) return;
  if (found.size === 0) yield { place, bytes: new Uint8Array() };
  else
    for await (const bytes of createReadStream(path, { highWaterMark: PIECE_BYTES }))
      yield { place, bytes: bytes as Buffer };
}

async function* readFolder(dataDir: string, prefix: string): AsyncGenerator<Piece> {
  const seen = new Set<string>();
  for (let isStale = true; isStale;) {
    isStale = false;
    for (const name of (await namesIn(join(dataDir, prefix))).sort()) {
      const place = prefix + name;
      if (seen.has(name) || isTemporary(name) || !isBackedUp(place) || READ_BY_CASE.test(place)) continue;
      seen.add(name);
      try {
        yield* readEntry(dataDir, place);
      } catch (error) {
        if (!hasCode(error, 'ENOENT')) throw error;
        // Another file may have taken over from it, as a newer counter does.
        isStale = true;
      }
    }
  }
}

/**
 * Cases come first. Counters, the register and accounts change before any case depends on them, so a
 * later copy of those covers every case.
 */
export async function* snapshot(
  context: Context,
  at: string,
  progress: { done: number; total: number },
): AsyncGenerator<Piece> {
  yield { place: MANIFEST, bytes: Buffer.from(manifestFormat.write({ at })) };
  const cases = BACKED_UP_MODES.flatMap((mode) =>
    [...context.caseIndexes[mode].keys()].map((id) => ({ mode, id })),
  );
  progress.total = cases.length;
  for (const { mode, id } of cases) {
    yield* await readCase(context, mode, id);
    progress.done++;
  }
  yield* readFolder(context.dataDir, '');
}
