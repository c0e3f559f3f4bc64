import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Size } from '../core/fingers/box.ts';
import type { GreyImage } from '../core/imaging/image.ts';
import type { RidgeKernels, Template } from '../core/imaging/matching/match.ts';
import { fail, ok, type Result } from '../core/result.ts';
import { loadFailure } from './load-failure.ts';

export type WsqTarget = { readonly bitrate: number } | { readonly ratio: number };

export type WsqImage = GreyImage & { readonly ppi?: number };

/** What native/binding exports. Each call that promises copies its input, then works on Node's thread pool. */
export interface Addon extends RidgeKernels {
  encodeWsq(image: GreyImage, target: WsqTarget, ppi: number): Promise<Result<Uint8Array>>;
  decodeWsq(bytes: Uint8Array): Promise<Result<WsqImage>>;
  checkWsq(bytes: Uint8Array): Promise<Result<Size>>;
  isTemplate(bytes: unknown): boolean;
  compareTemplates(a: Template, b: Template): number;
  searchTemplates(
    probes: readonly Template[],
    gallery: readonly Template[],
    isScreened: boolean,
  ): Promise<Float64Array>;
  /** The kernels in use. Setting EFCD_SIMD=portable before the addon loads turns AVX2 off. */
  readonly simd: 'avx2' | 'portable';
}

const ADDON_PATH = 'build/Release/efcd.node';

let loaded: Result<Addon> | undefined;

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
    return fail('wsq.addon-unloadable', { folder, ...loadFailure(error) });
  }
}

/** The addon, or why it cannot be had. */
function findAddon(): Result<Addon> {
  if (!loaded?.ok) loaded = loadAddon();
  return loaded;
}

export async function withAddon<T>(work: (addon: Addon) => Promise<Result<T>>): Promise<Result<T>> {
  const addon = findAddon();
  return addon.ok ? work(addon.value) : addon;
}

/** For work that has no other way to fail. Run it inside `withAddon` to tell the user what is wrong. */
export function requireAddon(): Addon {
  const addon = findAddon();
  if (!addon.ok) throw new Error(`The addon is needed: ${addon.error.code}`);
  return addon.value;
}
