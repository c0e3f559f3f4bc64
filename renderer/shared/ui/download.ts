import { host } from '../host/host.ts';
import { systemDialogs } from './dialogs.ts';
import { saveFile } from './save-file.ts';

/** Gives whether the file was saved. */
type Save = (bytes: Uint8Array) => Promise<boolean>;

async function destinationFor(name: string): Promise<Save | undefined> {
  const dialogs = systemDialogs;
  // A browser asks later, if at all, and never tells the page the answer.
  if (!dialogs) return (bytes) => Promise.resolve(saveFile(name, bytes)).then(() => true);
  const ticket = await dialogs.chooseDestination({ name });
  return ticket ? (bytes) => dialogs.save({ ticket, bytes }) : undefined;
}

/**
 * Undefined if the operator cancels. Ask this first if fetching the bytes changes a case.
 * The name goes into the audit log, so it must say nothing of an applicant.
 */
export async function askWhereToSave(name: string): Promise<Save | undefined> {
  const save = await destinationFor(name);
  if (!save) return undefined;
  return (bytes) => {
    void host.noteExport({ fileName: name });
    return save(bytes);
  };
}

/** For bytes that are already at hand. Gives whether they were saved. */
export async function download(name: string, bytes: Uint8Array): Promise<boolean> {
  const save = await askWhereToSave(name);
  return save ? save(bytes) : false;
}
