import { readPageFile } from '../../../services/page/files.ts';
import { PAGE_HEADERS } from '../../../services/page/headers.ts';

/** Never change these: the working set in IndexedDB belongs to this origin. */
export const APP_SCHEME = 'efcd';
export const APP_URL = `${APP_SCHEME}://station/`;

export function isAppUrl(url: string): boolean {
  return url.startsWith(APP_URL);
}

/** Only the app's own top frame may call the host. Electron gives null for a frame that has gone. */
export function isAppFrame(frame: { readonly url: string; readonly parent: unknown } | null): boolean {
  return frame !== null && frame.parent === null && isAppUrl(frame.url);
}

export async function answerAppRequest(rendererDir: string, url: string): Promise<Response> {
  const file = isAppUrl(url) ? await readPageFile(rendererDir, new URL(url).pathname) : undefined;
  if (!file) return new Response(null, { status: 404, headers: PAGE_HEADERS });
  return new Response(file.bytes, { headers: { ...PAGE_HEADERS, 'Content-Type': file.type } });
}
