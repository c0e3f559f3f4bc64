import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** The build's own names need no escapes, so a path with any other character, or with `..`, is not one. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

/** Where the build puts the renderer, seen from the bundle that holds this code. */
export function builtRendererDir(): string {
  return join(fileURLToPath(import.meta.url), '../../renderer');
}

export interface PageFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly type: string;
}

/** The renderer's file for a URL's path. Nothing outside `rendererDir` can be named. */
export async function readPageFile(rendererDir: string, urlPath: string): Promise<PageFile | undefined> {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  const type = CONTENT_TYPES[extname(path)];
  if (!type || !PLAIN_PATH.test(path)) return undefined;
  const bytes = await readFile(join(rendererDir, path)).catch(() => undefined);
  return bytes && { bytes, type };
}
