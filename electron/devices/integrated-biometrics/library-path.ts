import { access } from 'node:fs/promises';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { fail, ok, type Result } from '../../../core/result.ts';

function usualPlaces(): string[] {
  if (process.platform !== 'win32') return ['/usr/lib/libIBScanUltimate.so'];
  const { ProgramFiles = 'C:\\Program Files', PATH = '' } = process.env;
  // The maker's installer does not add its folder to PATH.
  const installed = join(ProgramFiles, 'Integrated Biometrics', 'IBScanUltimateSDK_x64', 'Bin');
  const folders = [...PATH.split(delimiter), installed].filter((folder) => isAbsolute(folder));
  return folders.map((folder) => join(folder, 'IBScanUltimate.dll'));
}

/** The library is under its maker's licence, so each agency installs its own copy. */
export async function findLibrary(chosen: string | undefined): Promise<Result<string>> {
  for (const path of chosen ? [resolve(chosen)] : usualPlaces()) {
    try {
      await access(path);
      return ok(path);
    } catch {
      // Not here.
    }
  }
  return chosen ? fail('ib.not-at-path', { path: chosen }) : fail('ib.not-installed');
}
