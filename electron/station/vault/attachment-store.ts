import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { eventsOf, type Case } from '../../../core/cases/case.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { fail, type Result } from '../../../core/result.ts';
import { makeFolder, namesIn, PRIVATE_FILE } from '../../../services/disk/files.ts';
import { rm, rmdir } from '../../../services/disk/held-files.ts';
import { markersIn } from '../../../services/disk/markers.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';

/** An empty file for each case that may have attachments to clear, so that no sweep visits them all. */
export const UNSETTLED = 'unsettled';

export const attachmentsPath = (caseId: string): string => `attachments/${caseId}`;
export const imageName = (imageId: string): string => `${imageId}.wsq`;
export const templatesName = (imageId: string): string => `${imageId}.templates`;
export const requestImageName = (imageId: string): string => `${imageId}.image`;
export const packetName = (tcn: string): string => `${tcn}.nist`;
export const replyName = (replyId: string): string => `${replyId}.reply`;

/** The images, templates, packets and replies of each case. */
export interface AttachmentStore {
  /** Undefined if the case has no such attachment. */
  read(caseId: string, name: string): Promise<Result<Uint8Array> | undefined>;
  write(caseId: string, name: string, bytes: Uint8Array): Promise<void>;
  /** Has a sweep clear the case's attachments, should a crash leave them without their case. */
  markUnsettled(caseId: string): Promise<void>;
  /** The cases that `tidy` has not yet finished with. */
  unsettled(): Promise<string[]>;
  /** Removes what `record` does not name, sparing anything written after `sparedAfter`. */
  tidy(caseId: string, record: Case | undefined, sparedAfter?: Date): Promise<void>;
}

export async function storedImage(
  store: AttachmentStore,
  caseId: string,
  imageId: string,
): Promise<Result<Uint8Array>> {
  return (await store.read(caseId, imageName(imageId))) ?? fail('host.no-such-image');
}

export async function storedPacket(
  store: AttachmentStore,
  caseId: string,
  tcn: string,
): Promise<Result<Uint8Array>> {
  return (await store.read(caseId, packetName(tcn))) ?? fail('host.no-such-packet', { tcn });
}

/** What a case cannot do without. Templates can be made again. */
export function neededBy({ draft, events }: Case): string[] {
  return [
    ...[...draft.flats, ...draft.setAside].map(({ imageId }) => imageName(imageId)),
    ...(draft.request?.images ?? []).map(({ imageId }) => requestImageName(imageId)),
    ...eventsOf({ events }, 'packet-built').map(({ tcn }) => packetName(tcn)),
    ...eventsOf({ events }, 'reply').map(({ replyId }) => replyName(replyId)),
  ];
}

function namedBy(record: Case): string[] {
  const { flats, setAside } = record.draft;
  return [...neededBy(record), ...[...flats, ...setAside].map(({ imageId }) => templatesName(imageId))];
}

export function attachmentStore(folder: SealedFolder): AttachmentStore {
  const markers = folder.pathOf(UNSETTLED);

  return {
    read: (caseId, name) => folder.read(`${attachmentsPath(caseId)}/${name}`),

    async write(caseId, name, bytes) {
      await makeFolder(markers);
      await writeFile(join(markers, caseId), '', { mode: PRIVATE_FILE });
      await folder.write(`${attachmentsPath(caseId)}/${name}`, bytes);
    },

    markUnsettled: (caseId) => markersIn(markers).add(caseId),

    unsettled: () => markersIn(markers).names(),

    async tidy(caseId, record, sparedAfter) {
      // An older copy does not name the packets and replies that came after it.
      if (record && statusOf(record) === 'outdated') return markersIn(markers).remove(caseId);
      const caseFolder = folder.pathOf(attachmentsPath(caseId));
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
