import { join } from 'node:path';
import shipped from '../../packaging/udev/70-efcd.rules?raw';
import { readIfPresent } from '../../services/disk/files.ts';
import { verdict, type Verdict } from './check.ts';

const NAME = '70-efcd.rules';

/** A file hides those of the same name in later folders. */
const FOLDERS = ['/etc', '/run', '/usr/local/lib', '/usr/lib', '/lib'].map((root) => `${root}/udev/rules.d`);

function rulesIn(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}

/** Without these rules, Linux lets only root use a USB scanner, pedal or reader. */
export async function checkUdev(folders = FOLDERS, platform = process.platform): Promise<Verdict[]> {
  if (platform !== 'linux') return [];
  for (const path of folders.map((folder) => join(folder, NAME))) {
    const file = await readIfPresent(path);
    if (!file) continue;
    const installed = rulesIn(file.toString());
    return rulesIn(shipped).every((rule) => installed.includes(rule))
      ? [verdict('ok', 'udev.installed', { path })]
      : [verdict('warning', 'udev.different', { path })];
  }
  return [verdict('warning', 'udev.missing')];
}
