import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { GreyImage } from '../core/imaging/image.ts';
import { fail, ok, type Result } from '../core/result.ts';

export type WsqTarget = { readonly bitrate: number } | { readonly ratio: number };

export type WsqImage = GreyImage & { readonly ppi?: number };

/** What native/binding exports. Each call copies its input, then works on Node's thread pool. */
export interface Addon {
  encodeWsq(image: GreyImage, target: WsqTarget, ppi: number): Promise<Result<Uint8Array>>;
  decodeWsq(bytes: Uint8Array): Promise<Result<WsqImage>>;
  /** The kernels in use. Setting EFCD_SIMD=portable before the addon loads turns AVX2 off. */
  readonly simd: 'avx2' | 'portable';
}

const ADDON_PATH = 'build/Release/efcd.node';

let loaded: Addon | undefined;

/** This code runs from native/, from a bundle in dist/ and from Electron's archive, so depth varies. */
function packageRoot(folder: string): string {
  const parent = dirname(folder);
  return existsSync(join(folder, 'package.json')) || parent === folder ? folder : packageRoot(parent);
}

/** Loads the addon on first use, so that whatever needs no image work runs without it. */
export function loadAddon(moduleUrl: string = import.meta.url): Result<Addon> {
  const folder = packageRoot(dirname(fileURLToPath(moduleUrl)));
  const path = join(folder, ADDON_PATH);
  if (!existsSync(path)) return fail('wsq.addon-missing', { folder });
  try {
    return ok(createRequire(moduleUrl)(path) as Addon);
  } catch (error) {
    return fail('wsq.addon-unloadable', { folder, reason: String(error) });
  }
}

export async function withAddon<T>(work: (addon: Addon) => Promise<Result<T>>): Promise<Result<T>> {
  if (!loaded) {
    const addon = loadAddon();
    if (!addon.ok) return addon;
    loaded = addon.value;
  }
  return work(loaded);
}
