import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { GreyImage } from '../../../core/imaging/image.ts';
import type { FlatRecipe } from '../../../core/imaging/synthetic/flat.ts';
import { synthesiseFlat } from '../../support/flats.ts';
import { greyPng } from '../../support/images.ts';

export interface Upload {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

const folder = mkdtempSync(join(tmpdir(), 'efcd-e2e-flats-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** The browser reads a path much faster than bytes that a test hands it. */
export function pngFile(image: GreyImage, path = join(folder, `${crypto.randomUUID()}.png`)): string {
  writeFileSync(path, greyPng(image));
  return path;
}

export function flatFile(position: FlatRecipe['position'], changes: Partial<FlatRecipe> = {}): string {
  const recipe = { person: 1, position, ...changes };
  const path = join(folder, `${Buffer.from(JSON.stringify(recipe)).toString('base64url')}.png`);
  return existsSync(path) ? path : pngFile(synthesiseFlat(recipe).image, path);
}
