// Reads a data folder that is in use, in an order that leaves the copy consistent.

import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { Damage } from '../../../../core/contract/backups.ts';
import type { SignInMode } from '../../../../core/contract/session.ts';
import { piecesOf, type Piece } from '../../../../services/backup/container.ts';
import { isTemporary, namesIn } from '../../../../services/disk/files.ts';
import { jsonFormat } from '../../../../services/disk/formats.ts';
import { OUTBOX } from '../../outbox/queue.ts';
import type { DataFolder } from '../../vault/data-folder.ts';
import { AGENCY_MARKS, OLD_MARKS, readMarks } from '../../vault/owners.ts';
import { BACKED_UP, backedUpCases } from './backed-up.ts';
import { isSound, kindOf, type CheckingKeys } from './checks.ts';
import { inspectCase } from './inspect-case.ts';

export const BACKED_UP_MODES = ['production', 'test'] as const;
export const MANIFEST = 'backup.json';
export const manifestFormat = jsonFormat(1, z.object({ at: z.iso.datetime() }));

/** These belong to the machine, or to a restore. */
const LEFT_OUT =
  /^(training|desktop|host\.log.*|restoring|restored|(backup|backup-report|accounts-unreviewed)\.json|lost\+found)$|\.lock$/;
/** Two machines with one certificate would take the same leases and each other's replies. */
const MEMBERSHIP = 'central/membership.json';

/** These are read case by case. A mark that a packet is leaving is not needed: a restore sets them all. */
const READ_BY_CASE =
  /^(production|test)\/(cases|attachments|agencies|backed-up|owners|post\/(outbox|leaving))$/;

export function isBackedUp(relativePath: string): boolean {
  return (
    !LEFT_OUT.test(relativePath.split('/')[0]!) &&
    !relativePath.endsWith('.lock') &&
    relativePath !== MEMBERSHIP
  );
}

/** What a snapshot has done and found so far. */
export interface Findings {
  done: number;
  total: number;
  soundCases: number;
  readonly damage: Damage[];
  /** Files that are never removed once written, so that a later backup can miss them. */
  readonly lasting: Set<string>;
}

const LASTING = /^(station\.json|(production|test)\/(transport|partners|retention))$/;

const marker = (relativePath: string): Piece => ({ relativePath, bytes: new Uint8Array() });

/** The turn is not held while the backup is written, so that a slow drive holds up no officer. */
function readCase(
  data: DataFolder,
  keys: CheckingKeys,
  { mode, id, marks }: ListedCase,
  findings: Findings,
): Promise<Piece[]> {
  return data.turns.take(id, async () => {
    const inspection = await inspectCase(data, keys[mode], mode, id);
    if (!inspection) return [];
    await backedUpCases(data.dataDir, mode)
      .add(id)
      .catch((error: unknown) => data.log('housekeeping', error));
    findings.damage.push(...inspection.damage);
    if (inspection.damage.length === 0) findings.soundCases++;
    const queued = (await namesIn(join(data.dataDir, mode, OUTBOX))).filter((name) => name.endsWith(id));
    return [
      ...[...inspection.files].flatMap(([path, bytes]) => [...piecesOf(path, bytes)]),
      ...[...marks, `${BACKED_UP}/${id}`, ...queued.map((name) => `${OUTBOX}/${name}`)].map((place) =>
        marker(`${mode}/${place}`),
      ),
    ];
  });
}

interface ListedCase {
  readonly mode: SignInMode;
  readonly id: string;
  /** Taken beforehand, since retention may remove them just after the case is read. */
  readonly marks: readonly string[];
}

/** A folder of attachments, or an earlier backup's marker, may be all that is left of a case. */
async function listCases({ dataDir, caseIndexes }: DataFolder, mode: SignInMode): Promise<ListedCase[]> {
  const folders = await namesIn(join(dataDir, mode, 'attachments'));
  const ids = new Set([
    ...caseIndexes[mode].keys(),
    ...(await backedUpCases(dataDir, mode).ids()),
    ...folders.filter((name) => z.uuid().safeParse(name).success),
  ]);
  const marked = await Promise.all(
    [OLD_MARKS, AGENCY_MARKS].map(async (folder) => ({
      folder,
      byCase: await readMarks(join(dataDir, mode, folder)),
    })),
  );
  return [...ids].map((id) => ({
    mode,
    id,
    marks: marked.flatMap(({ folder, byCase }) =>
      byCase.has(id) ? [`${folder}/${id}.${byCase.get(id)}`] : [],
    ),
  }));
}

async function* readEntry(
  dataDir: string,
  path: string,
  keys: CheckingKeys,
  findings: Findings,
): AsyncGenerator<Piece> {
  const found = await stat(join(dataDir, path));
  if (found.isDirectory()) yield* readFolder(dataDir, `${path}/`, keys, findings);
  if (!found.isFile()) return;
  const bytes = await readFile(join(dataDir, path));
  if (LASTING.test(path)) findings.lasting.add(path);
  if (!isSound(keys, path, bytes)) findings.damage.push({ path, kind: 'damaged' });
  yield* piecesOf(path, bytes);
}

async function* readFolder(
  dataDir: string,
  prefix: string,
  keys: CheckingKeys,
  findings: Findings,
): AsyncGenerator<Piece> {
  const seen = new Set<string>();
  for (let isStale = true; isStale;) {
    isStale = false;
    for (const name of (await namesIn(join(dataDir, prefix))).sort()) {
      const path = prefix + name;
      if (seen.has(name) || isTemporary(name) || !isBackedUp(path) || READ_BY_CASE.test(path)) continue;
      seen.add(name);
      try {
        yield* readEntry(dataDir, path, keys, findings);
      } catch (error) {
        const kind = kindOf(error);
        // Another file may have taken over from it, as a newer counter does.
        if (kind === 'missing') isStale = true;
        else findings.damage.push({ path, kind });
      }
    }
  }
}

/**
 * Cases come first. Counters, the number index and accounts change before any case depends on them, so a
 * later copy of those covers every case. A damaged file is copied as it is, and named in `findings`.
 */
export async function* snapshot(
  data: DataFolder,
  keys: CheckingKeys,
  at: string,
  findings: Findings,
): AsyncGenerator<Piece> {
  yield { relativePath: MANIFEST, bytes: Buffer.from(manifestFormat.write({ at })) };
  const cases = (await Promise.all(BACKED_UP_MODES.map((mode) => listCases(data, mode)))).flat();
  findings.total = cases.length;
  for (const listed of cases) {
    yield* await readCase(data, keys, listed, findings);
    findings.done++;
  }
  yield* readFolder(data.dataDir, '', keys, findings);
}
