import { readAt500Ppi, type StandardImage } from '../services/imaging/standardise.ts';
import type { Outcome } from './batch.ts';
import { readInput } from './input.ts';

/** Apart from `readInput`, so that commands that read only packets do not load the image formats. */
export async function readImageInput(file: string): Promise<Outcome<StandardImage>> {
  const input = await readInput(file);
  return input.ok ? readAt500Ppi(input.value) : input;
}
