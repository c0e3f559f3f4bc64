import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Damage } from '../../../../core/contract/backups.ts';
import type { DueCase } from '../../../../core/contract/retention.ts';
import type { SignInMode } from '../../../../core/contract/session.ts';
import type { AnswerOf } from '../../../../core/host.ts';
import { ok, type Result } from '../../../../core/result.ts';
import {
  piecesOf,
  readContainer,
  writeContainer,
  type Piece,
} from '../../../../services/backup/container.ts';
import { destinationIn, outsideFolder } from '../../../../services/backup/paths.ts';
import { makeFolder, PRIVATE_FILE, writeAtomically } from '../../../../services/disk/files.ts';
import { rm } from '../../../../services/disk/held-files.ts';
import type { TaskControl } from '../../jobs/long-task.ts';
import { numbersOf } from '../../outbox/number-index.ts';
import { CASE_FILE } from '../../vault/case-store.ts';
import { sealAgency } from '../../vault/find-owners.ts';
import { readExisting } from '../../vault/read-case.ts';
import { inspectCase } from '../backup/inspect-case.ts';
import type { Retention } from './retention.ts';

/** For a case of efcd 0.1.0, which does not say whose it is. Empty if that is not known. */
const AGENCY = 'agency';

interface Archived {
  /** Absent if no case was sound. */
  readonly path?: string;
  /** Those that it holds. */
  readonly cases: readonly DueCase[];
  /** Of those left out. Removing one would let the last backup with a sound copy be pruned. */
  readonly damage: readonly Damage[];
}

/** Archives the cases that are sound, and reads the archive back. */
export async function writeArchive(
  { data, mode, keys, owners, label, archiveLocks }: Retention,
  typedFolder: string,
  due: readonly DueCase[],
  signal?: AbortSignal,
): Promise<Result<Archived>> {
  const cases: DueCase[] = [];
  const damage: Damage[] = [];
  async function* pieces(): AsyncGenerator<Piece> {
    for (const each of due) {
      const { caseId } = each;
      signal?.throwIfAborted();
      // Training has no retention.
      const found = await data.turns.take(caseId, () => inspectCase(data, keys, mode as SignInMode, caseId));
      damage.push(...(found?.damage ?? []));
      if (!found || found.damage.length > 0) continue;
      cases.push(each);
      yield { relativePath: AGENCY, bytes: Buffer.from(owners.agencyOf(caseId) ?? '') };
      for (const [path, bytes] of found.files) yield* piecesOf(path.slice(mode.length + 1), bytes);
    }
  }
  const folder = await outsideFolder(data.dataDir, typedFolder);
  if (!folder.ok) return folder;
  const destination = destinationIn(folder.value, 'archive', label, data.now());
  const written = await writeContainer('archive', destination, archiveLocks[0]!, pieces(), signal);
  if (!written.ok) return written;
  if (cases.length > 0) return ok({ path: destination.path, cases, damage });
  await rm(destination.path);
  return ok({ cases, damage });
}

/** The case's own file is the last of `files`. Call it in the case's turn. */
async function putBack(
  retention: Retention,
  caseId: string,
  revision: number,
  files: Map<string, Uint8Array[]>,
): Promise<void> {
  await retention.store.attachments.markUnsettled(caseId);
  const agencyId = Buffer.concat(files.get(AGENCY)!).toString();
  if (agencyId) await retention.owners.note(caseId, agencyId);
  files.delete(AGENCY);
  for (const [relativePath, parts] of files) {
    const path = retention.store.vault.pathOf(relativePath);
    await makeFolder(dirname(path));
    await writeAtomically(path, Buffer.concat(parts), PRIVATE_FILE);
  }
  retention.data.caseIndexes[retention.mode].set(caseId, revision);
  if (agencyId) await sealAgency(retention.store.vault, retention.owners, { id: caseId, revision }, agencyId);
}

async function announce({ store }: Retention, caseId: string): Promise<void> {
  const record = await readExisting(store.cases, caseId);
  if (!record.ok) return;
  for (const [kind, number] of numbersOf(record.value)) await store.numberIndex.note(kind, number, caseId);
  store.tell({ kind: 'case-changed', record: record.value });
}

/**
 * Reads the archive twice, so that a damaged one changes nothing. Doing it again completes one that was cut short.
 * An aborted `signal` rejects during the first reading, and stops the second between two cases.
 */
export async function restoreFromArchive(
  retention: Retention,
  path: string,
  { signal, report }: TaskControl,
): Promise<Result<AnswerOf<'restoreArchive'>>> {
  const { data, mode, state, archiveLocks: locks } = retention;
  const index = data.caseIndexes[mode];
  const { size } = await stat(path);
  let bytesRead = 0;
  function advance(bytes: Uint8Array): void {
    signal?.throwIfAborted();
    bytesRead += bytes.length;
    report?.(bytesRead / (2 * size));
  }

  const returning: Record<string, number> = {};
  const verified = await readContainer('archive', path, { locks }, ({ relativePath, bytes }) => {
    advance(bytes);
    const caseId = CASE_FILE.exec(relativePath)?.[1];
    if (caseId && !index.has(caseId)) returning[caseId] = data.now().getTime();
  });
  if (!verified.ok) return verified;
  const noted = await state.change((record) =>
    ok({ ...record, returned: { ...record.returned, ...returning } }),
  );
  if (!noted.ok) return noted;

  const counts = { restored: 0, present: 0 };
  const files = new Map<string, Uint8Array[]>();
  let last = '';
  /** A case is whole once its own file has ended. */
  async function finishFile(): Promise<void> {
    const [, caseId, revision] = CASE_FILE.exec(last) ?? [];
    if (!caseId) return;
    await data.turns.take(caseId, async () => {
      const isPresent = index.has(caseId);
      if (!isPresent) await putBack(retention, caseId, Number(revision), files);
      await announce(retention, caseId);
      counts[isPresent ? 'present' : 'restored']++;
    });
    files.clear();
  }

  try {
    const read = await readContainer('archive', path, { locks }, async ({ relativePath, bytes }) => {
      if (relativePath !== last) await finishFile();
      advance(bytes);
      files.set(relativePath, [...(files.get(relativePath) ?? []), bytes]);
      last = relativePath;
    });
    if (!read.ok) return read;
  } catch (error) {
    if (signal?.aborted && error === signal.reason) return ok({ ...counts, isStopped: true });
    throw error;
  }
  await finishFile();
  return ok(counts);
}
