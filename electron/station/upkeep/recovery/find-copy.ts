import { stat } from 'node:fs/promises';
import type { SignInMode } from '../../../../core/contract/session.ts';
import { ok, type Result } from '../../../../core/result.ts';
import { readContainer } from '../../../../services/backup/container.ts';
import type { Secret } from '../../../../services/backup/header.ts';
import { unsealWithAny, type Keys } from '../../../../services/disk/sealing.ts';
import type { TaskControl } from '../../jobs/long-task.ts';
import { attachmentsPath } from '../../vault/attachment-store.ts';
import { CASE_FILE, caseFormat, type StoredCase } from '../../vault/case-store.ts';
import { AGENCY_MARKS, OLD_MARKS } from '../../vault/owners.ts';

export interface BackupFile {
  readonly path: string;
  readonly secret: Secret;
}

/** What is sound of one case in a backup. */
export interface Copy {
  readonly record?: StoredCase;
  /** Unsealed, by name. */
  readonly attachments: Map<string, Uint8Array>;
}

/** Only this station's key to this mode opens the files, and only in their own case's place. */
export async function findCopy(
  { path, secret }: BackupFile,
  keys: Keys,
  mode: SignInMode,
  caseId: string,
  { signal, report }: TaskControl,
): Promise<Result<Copy>> {
  const { size } = await stat(path);
  let bytesRead = 0;
  const files = new Map<string, Uint8Array[]>();
  const read = await readContainer('backup', path, secret, ({ relativePath, bytes }) => {
    signal?.throwIfAborted();
    report?.((bytesRead += bytes.length) / size);
    const place = relativePath.slice(mode.length + 1);
    if (relativePath.startsWith(`${mode}/`) && place.includes(caseId))
      files.set(place, [...(files.get(place) ?? []), bytes]);
  });
  // Each sealed file vouches for itself, so a backup that is damaged further on still gives what it has.
  if (!read.ok && files.size === 0) return read;

  const folder = `${attachmentsPath(caseId)}/`;
  const attachments = new Map<string, Uint8Array>();
  let record: StoredCase | undefined;
  let marked: string | undefined;
  for (const [place, parts] of files) {
    if ([OLD_MARKS, AGENCY_MARKS].includes(place.split('/')[0]!)) marked = place.split('.')[1];
    const content = unsealWithAny(keys, place, Buffer.concat(parts), path);
    if (!content.ok) continue;
    if (place.startsWith(folder)) attachments.set(place.slice(folder.length), content.value);
    const stored = CASE_FILE.test(place) ? caseFormat.read(content.value, path) : undefined;
    if (stored?.ok) record = stored.value;
  }
  return ok({ attachments, record: record && { ...record, agencyId: record.agencyId ?? marked } });
}
