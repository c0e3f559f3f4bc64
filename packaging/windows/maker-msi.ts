import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { MakerBase, type MakerOptions } from '@electron-forge/maker-base';
import type { ForgePlatform } from '@electron-forge/shared-types';

interface MsiConfig {
  readonly icon: string;
  /** Who may use the station, in SDDL: a group's SID, or `BU` for every user of the computer. */
  readonly users: string;
}

/** Builds efcd.wxs. Forge's own WiX maker has no setting for a folder under ProgramData. */
export class MakerMsi extends MakerBase<MsiConfig> {
  name = 'msi';
  defaultPlatforms: ForgePlatform[] = ['win32'];
  override requiredExternalBinaries = ['wix'];

  override isSupportedOnCurrentPlatform(): boolean {
    return process.platform === 'win32';
  }

  override async make({ dir, makeDir, targetArch, packageJSON }: MakerOptions): Promise<string[]> {
    const { version, author } = packageJSON as Record<'version' | 'author', string>;
    const msi = resolve(makeDir, 'msi', `efcd-${version}-${targetArch}.msi`);
    const variables = {
      Version: this.normalizeWindowsVersion(version),
      Manufacturer: author,
      Icon: resolve(this.config.icon),
      Users: this.config.users,
    };
    await this.ensureFile(msi);
    await promisify(execFile)('wix', [
      'build',
      resolve('packaging/windows/efcd.wxs'),
      '-arch',
      targetArch,
      // WiX would look for a relative path beside the source, and only warn that it found no files.
      '-bindpath',
      `program=${resolve(dir)}`,
      ...Object.entries(variables).flatMap(([name, value]) => ['-d', `${name}=${value}`]),
      '-o',
      msi,
    ]);
    return [msi];
  }
}
