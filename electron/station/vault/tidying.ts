import type { FaultLog } from '../jobs/fault-log.ts';
import type { AttachmentStore } from './attachment-store.ts';
import type { CaseStore } from './case-store.ts';
import type { DataFolder } from './data-folder.ts';

/** An image is stored before any draft names it, and a crash can hold that draft back for a while. */
const GRACE_MS = 24 * 60 * 60 * 1000;

interface CaseFiles {
  readonly cases: CaseStore;
  readonly attachments: AttachmentStore;
}

/** Call it in the case's turn. It never fails its caller: what stays is tried again at the next sign-in. */
export async function tidyCase(
  log: FaultLog,
  { cases, attachments }: CaseFiles,
  caseId: string,
  sparedAfter?: Date,
): Promise<void> {
  try {
    const record = await cases.read(caseId);
    // An unreadable case may name any of its attachments, so all are kept.
    if (record.ok) await attachments.tidy(caseId, record.value, sparedAfter);
  } catch (error) {
    log('tidying', error);
  }
}

/** Clears away retaken images, and those of cases that were never saved. */
export async function sweepAttachments({ turns, log, now }: DataFolder, files: CaseFiles): Promise<void> {
  const sparedAfter = new Date(now().getTime() - GRACE_MS);
  for (const caseId of await files.attachments.unsettled()) {
    await turns.take(caseId, () => tidyCase(log, files, caseId, sparedAfter));
  }
}
