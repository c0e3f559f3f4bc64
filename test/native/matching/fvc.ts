import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GreyImage } from '../../../core/imaging/image.ts';
import { readImage } from '../../../services/imaging/formats/read-image.ts';
import { valueOf } from '../../support/results.ts';

export interface Print {
  finger: string;
  image: GreyImage;
}

/** The public sets of FVC2002. */
export const DATABASES = ['DB1_B', 'DB2_B', 'DB3_B', 'DB4_B'];

export function readPrints(folder: string): Promise<Print[]> {
  const names = readdirSync(folder).filter((name) => name.endsWith('.tif'));
  return Promise.all(
    names.sort().map(async (name) => ({
      finger: name.split('_')[0]!,
      image: valueOf(await readImage(readFileSync(join(folder, name)))).image,
    })),
  );
}
