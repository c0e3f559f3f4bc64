import { join } from 'node:path';
import { z } from 'zod';
import type { Case } from '../../../core/cases/case.ts';
import { draftSchema } from '../../../core/cases/draft.ts';
import { caseEventSchema } from '../../../core/cases/events.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { OperatorNames } from '../../../core/station/accounts.ts';
import { isTemporary, namesIn } from '../../../services/disk/files.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import { rm } from '../../../services/disk/held-files.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';
import { attachmentStore } from './attachment-store.ts';
import type { Owners } from './owners.ts';
import { upgradeCase } from './upgrade-case.ts';

/** A case of efcd 0.1.0 names no agency. */
export type StoredCase = Case & { readonly agencyId?: string };

export const caseFormat = jsonFormat<StoredCase>(
  2,
  z.object({
    id: z.uuid(),
    agencyId: z.uuid().optional(),
    revision: z.int().min(1),
    updatedAt: z.iso.datetime(),
    draft: draftSchema,
    events: z.array(caseEventSchema),
  }),
);

const FOLDER = 'cases';
export const CASE_FILE = /^cases\/([0-9a-f-]{36})\.([1-9]\d*)\.case$/;

/** The revision is in the name, so that one reading of the folder lists every case. */
export const casePath = (id: string, revision: number): string => `${FOLDER}/${id}.${revision}.case`;

/** The latest revision of each case. Only one station has the folder, so it stays true. */
export type CaseIndex = Map<string, number>;

/** Needs no key. Also clears away what a crash left behind, so nothing may be writing. */
export async function indexCases(root: string): Promise<CaseIndex> {
  const index: CaseIndex = new Map();
  const leftovers: string[] = [];
  for (const name of await namesIn(join(root, FOLDER))) {
    if (isTemporary(name)) leftovers.push(`${FOLDER}/${name}`);
    const [, id, digits] = CASE_FILE.exec(`${FOLDER}/${name}`) ?? [];
    if (id === undefined) continue;
    const revision = Number(digits);
    const other = index.get(id) ?? 0;
    if (other > 0) leftovers.push(casePath(id, Math.min(other, revision)));
    index.set(id, Math.max(other, revision));
  }
  await Promise.allSettled(leftovers.map((relativePath) => rm(join(root, relativePath))));
  return index;
}

export async function readStoredCase(
  folder: SealedFolder,
  id: string,
  revision: number,
): Promise<Result<StoredCase>> {
  const relativePath = casePath(id, revision);
  const path = folder.pathOf(relativePath);
  const bytes = (await folder.read(relativePath)) ?? fail('station.not-found', { path });
  return bytes.ok ? caseFormat.read(bytes.value, path) : bytes;
}

export function writeStoredCase(folder: SealedFolder, stored: StoredCase): Promise<void> {
  return folder.write(casePath(stored.id, stored.revision), caseFormat.write(stored));
}

export interface CaseStore {
  revisions(): Record<string, number>;
  has(id: string): boolean;
  /** Undefined if there is no such case. */
  read(id: string): Promise<Result<Case | undefined>>;
  write(record: Case): Promise<void>;
  remove(id: string): Promise<void>;
}

export function caseStore(
  folder: SealedFolder,
  index: CaseIndex,
  names: OperatorNames = {},
  owners?: Owners,
): CaseStore {
  const attachments = attachmentStore(folder);
  return {
    revisions: () => Object.fromEntries(index),
    has: (id) => index.has(id),

    async read(id) {
      const revision = index.get(id);
      if (revision === undefined) return ok(undefined);
      const stored = await readStoredCase(folder, id, revision);
      if (!stored.ok) return stored;
      const { agencyId, ...record } = stored.value;
      // It may have been removed while it was being read.
      if (agencyId && index.has(id) && owners?.agencyOf(id) !== agencyId) await owners?.note(id, agencyId);
      return ok(await upgradeCase(record, attachments, names));
    },

    async write(record) {
      const previous = index.get(record.id);
      await writeStoredCase(folder, { ...record, agencyId: owners?.agencyOf(record.id) });
      index.set(record.id, record.revision);
      // The case is saved whether or not this works, and the next start clears up.
      if (previous !== undefined && previous !== record.revision)
        await rm(folder.pathOf(casePath(record.id, previous))).catch(() => undefined);
    },

    async remove(id) {
      const revision = index.get(id);
      if (revision !== undefined) await rm(folder.pathOf(casePath(id, revision)), { force: true });
      index.delete(id);
      await owners?.release(id);
    },
  };
}
