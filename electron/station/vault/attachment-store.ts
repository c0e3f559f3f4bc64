import { rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Case } from '../../../core/cases/case.ts';
import { statusOf } from '../../../core/cases/dialogue.ts';
import type { Result } from '../../../core/result.ts';
import { makeFolder, namesIn, PRIVATE_FILE } from '../disk/files.ts';
import type { SealedFolder } from './sealed-folder.ts';

/** An empty file for each case that may have attachments to clear, so that no sweep visits them all. */
const UNSETTLED = 'unsettled';

export const imageName = (imageId: string): string => `${imageId}.wsq`;
export const requestImageName = (imageId: string): string => `${imageId}.image`;
export const packetName = (tcn: string): string => `${tcn}.nist`;
export const replyName = (replyId: string): string => `${replyId}.reply`;

/** The images, packets and replies of each case. */
export interface AttachmentStore {
  /** Undefined if the case has no such attachment. */
  read(caseId: string, name: string): Promise<Result<Uint8Array> | undefined>;
  write(caseId: string, name: string, bytes: Uint8Array): Promise<void>;
  /** The cases that `tidy` has not yet finished with. */
  unsettled(): Promise<string[]>;
  /** Removes what `record` does not name, sparing anything written after `sparedAfter`. */
  tidy(caseId: string, record: Case | undefined, sparedAfter?: Date): Promise<void>;
}

function namedBy({ draft, events }: Case): string[] {
  const packets = events.filter((event) => event.kind === 'packet-built').map(({ tcn }) => packetName(tcn));
  const replies = events.filter((event) => event.kind === 'reply').map(({ replyId }) => replyName(replyId));
  return [
    ...[...draft.flats, ...draft.setAside].map(({ imageId }) => imageName(imageId)),
    ...(draft.request?.images ?? []).map(({ imageId }) => requestImageName(imageId)),
    ...packets,
    ...replies,
  ];
}

export function attachmentStore(folder: SealedFolder): AttachmentStore {
  const placeOf = (caseId: string): string => `attachments/${caseId}`;
  const markers = folder.pathOf(UNSETTLED);

  return {
    read: (caseId, name) => folder.read(`${placeOf(caseId)}/${name}`),

    async write(caseId, name, bytes) {
      await makeFolder(markers);
      await writeFile(join(markers, caseId), '', { mode: PRIVATE_FILE });
      await folder.write(`${placeOf(caseId)}/${name}`, bytes);
    },

    unsettled: () => namesIn(markers),

    async tidy(caseId, record, sparedAfter) {
      const caseFolder = folder.pathOf(placeOf(caseId));
      const named = record ? namedBy(record) : [];
      const names = await namesIn(caseFolder);
      let spared = false;
      for (const name of names.filter((each) => !named.includes(each))) {
        const path = join(caseFolder, name);
        if (sparedAfter && (await stat(path)).mtime > sparedAfter) spared = true;
        else await rm(path);
      }
      // A draft can still drop an image that it names today.
      if (spared || (record && statusOf(record) === 'draft')) return;
      if (!record && names.length > 0) await rmdir(caseFolder);
      await rm(join(markers, caseId), { force: true });
    },
  };
}
