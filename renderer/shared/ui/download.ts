import { host } from '../host/host.ts';

/** Long enough to answer a "Save as" dialog. */
const KEEP_MS = 10 * 60_000;

/** The name goes into the audit log, so it must say nothing of an applicant. */
export function download(name: string, bytes: Uint8Array): void {
  void host.noteExport({ fileName: name });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([Uint8Array.from(bytes)], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
