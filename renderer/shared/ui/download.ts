import { host } from '../host/host.ts';
import { saveFile } from './save-file.ts';

/** The name goes into the audit log, so it must say nothing of an applicant. */
export function download(name: string, bytes: Uint8Array): void {
  void host.noteExport({ fileName: name });
  saveFile(name, bytes);
}
