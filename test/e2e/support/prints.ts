import type { FlatRecipe } from '../../../core/imaging/synthetic/flat.ts';
import { synthesiseFlat } from '../../support/flats.ts';
import { greyPng } from '../../support/images.ts';

export interface Upload {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

const made = new Map<string, Upload>();

/** A synthetic flat, as a file to choose. */
export function flatFile(position: FlatRecipe['position'], changes: Partial<FlatRecipe> = {}): Upload {
  const key = JSON.stringify([position, changes]);
  if (!made.has(key)) {
    const { image } = synthesiseFlat({ person: 1, position, ...changes });
    made.set(key, { name: 'flat.png', mimeType: 'image/png', buffer: Buffer.from(greyPng(image)) });
  }
  return made.get(key)!;
}
