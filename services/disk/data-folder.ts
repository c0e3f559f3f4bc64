import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** Where both shells and the command keep a station, so that they share its control numbers. */
export function defaultDataDir(): string {
  return resolve(process.env.EFCD_DATA_DIR || envPaths('efcd', { suffix: '' }).data);
}
