import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { DueCase } from '../../../../core/contract/retention.ts';
import type { AnswerOf } from '../../../../core/host.ts';
import { ok, type Result } from '../../../../core/result.ts';
import { makeFolder, PRIVATE_FILE, writeAtomically } from '../../../../services/disk/files.ts';
import type { Watch } from '../../jobs/long-task.ts';
import { numbersOf } from '../../outbox/number-index.ts';
import { readExisting } from '../../vault/read-case.ts';
import { readContainer, writeContainer, type Piece } from '../backup/container.ts';
import { destinationIn, outsideFolder } from '../backup/paths.ts';
import { readCaseFiles } from '../backup/snapshot.ts';
import type { Archivist } from './retention.ts';

const CASE_FILE = /^cases\/([0-9a-f-]{36})\.(\d+)\.case$/;
/** A station restored from an older backup would not otherwise know whose case it is. */
const AGENCY = 'agency';

/** Gives the archive's path, once it has been read back. */
export async function writeArchive(
  { context, mode, owners, label, archiveLock }: Archivist,
  typedFolder: string,
  due: readonly DueCase[],
  signal?: AbortSignal,
): Promise<Result<string>> {
  async function* pieces(): AsyncGenerator<Piece> {
    for (const { caseId } of due) {
      yield { place: AGENCY, bytes: Buffer.from(owners.agencyOf(caseId)) };
      yield* await context.turns.take(caseId, () => readCaseFiles(context, mode, caseId));
    }
  }
  const folder = await outsideFolder(context.dataDir, typedFolder);
  if (!folder.ok) return folder;
  const destination = destinationIn(folder.value, 'archive', label, context.now());
  const written = await writeContainer('archive', destination, archiveLock, pieces(), signal);
  return written.ok ? ok(destination.path) : written;
}

/** The case's own file is the last of `files`. Call it in the case's turn. */
async function putBack(
  archivist: Archivist,
  caseId: string,
  revision: number,
  files: Map<string, Uint8Array[]>,
): Promise<void> {
  await archivist.desk.attachments.markUnsettled(caseId);
  await archivist.owners.claim(caseId, Buffer.concat(files.get(AGENCY)!).toString());
  files.delete(AGENCY);
  for (const [place, parts] of files) {
    const path = archivist.desk.vault.pathOf(place);
    await makeFolder(dirname(path));
    await writeAtomically(path, Buffer.concat(parts), PRIVATE_FILE);
  }
  archivist.context.caseIndexes[archivist.mode].set(caseId, revision);
}

async function announce({ desk }: Archivist, caseId: string): Promise<void> {
  const record = await readExisting(desk, caseId);
  if (!record.ok) return;
  for (const [kind, number] of numbersOf(record.value)) await desk.register.note(kind, number, caseId);
  desk.tell({ kind: 'case-changed', record: record.value });
}

/**
 * Reads the archive twice, so that a damaged one changes nothing. Doing it again completes one that was cut short.
 * An aborted `signal` rejects during the first reading, and stops the second between two cases.
 */
export async function bringBack(
  archivist: Archivist,
  path: string,
  { signal, report }: Watch,
): Promise<Result<AnswerOf<'restoreArchive'>>> {
  const { context, mode, ledger, archiveLock: lock } = archivist;
  const index = context.caseIndexes[mode];
  const { size } = await stat(path);
  let bytesRead = 0;
  function advance(bytes: Uint8Array): void {
    signal?.throwIfAborted();
    bytesRead += bytes.length;
    report?.(bytesRead / (2 * size));
  }

  const returning: Record<string, number> = {};
  const verified = await readContainer('archive', path, { lock }, ({ place, bytes }) => {
    advance(bytes);
    const caseId = CASE_FILE.exec(place)?.[1];
    if (caseId && !index.has(caseId)) returning[caseId] = context.now().getTime();
  });
  if (!verified.ok) return verified;
  const noted = await ledger.change((record) =>
    ok({
      ...record,
      returned: { ...record.returned, ...returning },
    }),
  );
  if (!noted.ok) return noted;

  const counts = { restored: 0, present: 0 };
  const files = new Map<string, Uint8Array[]>();
  let last = '';
  /** A case is whole once its own file has ended. */
  async function finishFile(): Promise<void> {
    const [, caseId, revision] = CASE_FILE.exec(last) ?? [];
    if (!caseId) return;
    await context.turns.take(caseId, async () => {
      const isPresent = index.has(caseId);
      if (!isPresent) await putBack(archivist, caseId, Number(revision), files);
      await announce(archivist, caseId);
      counts[isPresent ? 'present' : 'restored']++;
    });
    files.clear();
  }

  try {
    const read = await readContainer('archive', path, { lock }, async ({ place, bytes }) => {
      if (place !== last) await finishFile();
      advance(bytes);
      files.set(place, [...(files.get(place) ?? []), bytes]);
      last = place;
    });
    if (!read.ok) return read;
  } catch (error) {
    if (signal?.aborted && error === signal.reason) return ok({ ...counts, isStopped: true });
    throw error;
  }
  await finishFile();
  return ok(counts);
}
