import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Damage } from '../../../../core/contract/backups.ts';
import type { SignInMode } from '../../../../core/contract/session.ts';
import { isTemporary, namesIn } from '../../../../services/disk/files.ts';
import { unsealWithAny, type Keys } from '../../../../services/disk/sealing.ts';
import { attachmentsPath, neededBy, UNSETTLED } from '../../vault/attachment-store.ts';
import { caseFormat, casePath, type StoredCase } from '../../vault/case-store.ts';
import type { DataFolder } from '../../vault/data-folder.ts';
import { backedUpCases } from './backed-up.ts';
import { kindOf, readOrExplain } from './checks.ts';

export interface Inspection {
  /** As they are on disk, sound or not, by path in the data folder. */
  readonly files: Map<string, Uint8Array>;
  readonly damage: Damage[];
  /** The names of its attachments that are sound. */
  readonly sound: Set<string>;
  readonly record?: StoredCase;
  /** Its file is from a newer efcd, and must not be replaced. */
  readonly isNewer?: boolean;
}

/** Reads and checks all of a case. Undefined if there is no such case. Call it in the case's turn. */
export async function inspectCase(
  { dataDir, caseIndexes }: DataFolder,
  keys: Keys,
  mode: SignInMode,
  caseId: string,
): Promise<Inspection | undefined> {
  const files = new Map<string, Uint8Array>();
  const damage: Damage[] = [];
  const report = (place: string, kind: Damage['kind']): void =>
    void damage.push({ path: `${mode}/${place}`, kind, mode, caseId });

  const folder = attachmentsPath(caseId);
  const names = await namesIn(join(dataDir, mode, folder)).catch((error: unknown) => {
    report(folder, kindOf(error));
    return [];
  });
  const revision = caseIndexes[mode].get(caseId);
  // Attachments are marked as unsettled before their case is first saved, and before it is removed.
  const hasSettledFiles = (): boolean =>
    names.length > 0 && !existsSync(join(dataDir, mode, UNSETTLED, caseId));
  if (!revision && !hasSettledFiles() && !backedUpCases(dataDir, mode).has(caseId)) return undefined;

  const sound = new Set<string>();
  const unsound = new Map<string, Damage['kind']>();
  for (const name of names.filter((each) => !isTemporary(each))) {
    const bytes = await readOrExplain(dataDir, `${mode}/${folder}/${name}`);
    if (typeof bytes !== 'string') files.set(`${mode}/${folder}/${name}`, bytes);
    if (typeof bytes === 'string') unsound.set(name, bytes);
    else if (unsealWithAny(keys, `${folder}/${name}`, bytes, '').ok) sound.add(name);
    else unsound.set(name, 'damaged');
  }
  if (!revision) {
    report(`cases/${caseId}`, 'missing');
    return { files, damage, sound };
  }

  const place = casePath(caseId, revision);
  const bytes = await readOrExplain(dataDir, `${mode}/${place}`);
  // An empty file stands for one that cannot be read, so that a restored station knows that it lacks the case.
  const sealed = typeof bytes === 'string' ? new Uint8Array() : bytes;
  files.set(`${mode}/${place}`, sealed);
  const opened = unsealWithAny(keys, place, sealed, '');
  const record = opened.ok ? caseFormat.read(opened.value, '') : opened;
  if (!record.ok) report(place, typeof bytes === 'string' ? bytes : 'damaged');
  const needed = record.ok ? neededBy(record.value) : [...unsound.keys()];
  for (const name of new Set(needed))
    if (!sound.has(name) && !name.endsWith('.templates'))
      report(`${folder}/${name}`, unsound.get(name) ?? 'missing');
  if (record.ok) return { files, damage, sound, record: record.value };
  // A changed version byte also reads as newer, but only a newer efcd can have sealed a newer version.
  return { files, damage, sound, isNewer: opened.ok && record.error.code === 'station.newer-format' };
}
