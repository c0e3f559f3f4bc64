import { traitsOf } from '../../../../core/case-types.ts';
import type { Case } from '../../../../core/cases/case.ts';
import type { Recovery } from '../../../../core/contract/backups.ts';
import type { SignInMode } from '../../../../core/contract/session.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import type { Keys } from '../../../../services/disk/sealing.ts';
import type { TaskControl } from '../../jobs/long-task.ts';
import { timeAt, type ModeStore } from '../../outbox/mode-store.ts';
import { attachmentsPath, neededBy } from '../../vault/attachment-store.ts';
import type { StoredCase } from '../../vault/case-store.ts';
import type { DataFolder } from '../../vault/data-folder.ts';
import { agencyOfUnmarked, type Staff } from '../../vault/find-owners.ts';
import type { Owners } from '../../vault/owners.ts';
import { readExisting } from '../../vault/read-case.ts';
import { inspectCase, type Inspection } from '../backup/inspect-case.ts';
import { findCopy, type BackupFile, type Copy } from './find-copy.ts';
import { acceptedChanges, withChanges } from './missed-changes.ts';

/** The case to recover, and who asks. */
export interface Target {
  readonly data: DataFolder;
  readonly store: ModeStore;
  readonly owners: Owners;
  /** To tell whose a case of efcd 0.1.0 is, which does not say. */
  readonly staff?: Staff;
  readonly keys: Keys;
  readonly mode: SignInMode;
  readonly caseId: string;
  readonly operatorId: string;
  readonly acceptsOlder: boolean;
}

async function inspectDamaged({ data, keys, mode, caseId }: Target): Promise<Result<Inspection>> {
  const inspection = await inspectCase(data, keys, mode, caseId);
  // What was discarded, or removed by retention, stays so.
  if (!inspection) return fail('host.no-such-case');
  const [first] = inspection.damage;
  if (!first) return fail('backup.not-damaged');
  return inspection.isNewer ? fail('station.newer-format', { path: first.path }) : ok(inspection);
}

/** Takes the latest copy of the case, and each attachment from wherever it is sound. */
async function gather(
  { keys, mode, caseId }: Target,
  present: Inspection,
  files: readonly BackupFile[],
  control: TaskControl,
): Promise<Result<Required<Copy>>> {
  const attachments = new Map<string, Uint8Array>();
  let { record } = present;
  let failure: Result<never> | undefined;
  for (const file of files) {
    const copy = await withFiles(file.path, () => findCopy(file, keys, mode, caseId, control));
    if (!copy.ok) {
      failure ??= copy;
      continue;
    }
    record ??= copy.value.record;
    for (const [name, bytes] of copy.value.attachments)
      if (!present.sound.has(name)) attachments.set(name, bytes);
    if (record && neededBy(record).every((name) => present.sound.has(name) || attachments.has(name))) break;
  }
  if (record && (!present.record || neededBy(record).some((name) => attachments.has(name))))
    return ok({ record, attachments });
  return failure ?? fail('backup.no-copy');
}

/** The revision in the damaged file's name tells whether the case changed after the copy. So does a later packet. */
function asRecovered({ data, store, mode, operatorId }: Target, copy: Case, present: Inspection): Case {
  const revision = data.caseIndexes[mode].get(copy.id);
  const needed = neededBy(copy);
  const later = [...present.files.keys()]
    .map((path) => path.split('/').at(-1)!)
    .filter((name) => !needed.includes(name));
  const laterTcns = later.flatMap((name) => /^(\w+)\.nist$/.exec(name)?.[1] ?? []);
  if (revision === copy.revision && laterTcns.length === 0) return copy;
  const at = timeAt(store);
  return {
    ...copy,
    revision: Math.max(copy.revision, revision ?? 0) + 1,
    updatedAt: at,
    events: [...copy.events, { kind: 'recovered', at, operatorId, asOf: copy.updatedAt, laterTcns }],
  };
}

/** The case's own file is written last, so a crash leaves it damaged or whole. Call it in the case's turn. */
async function putBack(
  target: Target,
  { agencyId, ...copy }: StoredCase,
  attachments: Copy['attachments'],
  changes: readonly Case[],
): Promise<Result<Recovery>> {
  const { store, owners, staff, caseId, acceptsOlder } = target;
  const present = await inspectDamaged(target);
  if (!present.ok) return present;
  const { record: intact, sound } = present.value;
  const owner = owners.agencyOf(caseId);
  if (!intact && agencyId && owner && agencyId !== owner) return fail('backup.other-agency');
  const record = intact ?? asRecovered(target, copy, present.value);
  const isOlder = !intact && record !== copy;
  if (isOlder && !acceptsOlder) return fail('backup.only-older', { at: copy.updatedAt });

  let stillDamaged = 0;
  for (const name of neededBy(record).filter((each) => !sound.has(each))) {
    const bytes = attachments.get(name);
    // Not through the attachment store, which would have a sweep clear a case whose file is still missing.
    if (bytes) await store.vault.write(`${attachmentsPath(caseId)}/${name}`, bytes);
    else stillDamaged++;
  }
  if (!intact) {
    const whose = agencyId ?? owner ?? (staff && agencyOfUnmarked(copy, staff));
    if (whose) await owners.note(caseId, whose);
    await store.cases.write(await withChanges(store, record, changes));
  }
  const recovered = await readExisting(store.cases, caseId);
  if (recovered.ok) store.tell({ kind: 'case-changed', record: recovered.value });
  return ok({ isOlder, stillDamaged });
}

/** `files` are searched in order, and should be newest first. */
export async function recoverCase(
  target: Target,
  files: readonly BackupFile[],
  control: TaskControl,
): Promise<Result<Recovery>> {
  const { store, caseId } = target;
  const present = await store.turns.take(caseId, () => inspectDamaged(target));
  const found = present.ok ? await gather(target, present.value, files, control) : present;
  if (!found.ok) return found;
  const { record, attachments } = found.value;
  // No reply is filed meanwhile, so no purge can fall between the search for them and the write.
  return store.turns.take('filing', async () => {
    const changes = traitsOf(record.draft.type).enrols ? await acceptedChanges(store) : [];
    return store.turns.take(caseId, () => putBack(target, record, attachments, changes));
  });
}
