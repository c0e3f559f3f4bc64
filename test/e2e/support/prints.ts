import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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

/** The path of a synthetic flat. The browser reads a path much faster than bytes that a test hands it. */
export function flatFile(position: FlatRecipe['position'], changes: Partial<FlatRecipe> = {}): string {
  const recipe = { person: 1, position, ...changes };
  const path = join(folder, `${Buffer.from(JSON.stringify(recipe)).toString('base64url')}.png`);
  if (!existsSync(path)) writeFileSync(path, greyPng(synthesiseFlat(recipe).image));
  return path;
}
