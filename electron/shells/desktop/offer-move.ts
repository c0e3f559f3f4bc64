import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { problem } from '../../../core/result.ts';
import { writeAtomically } from '../../../services/disk/files.ts';
import type { WindowsFolders } from '../../../services/disk/machine/folders.ts';
import { moveStation } from '../../../services/disk/machine/move-station.ts';
import { inBothLanguages, label } from './messages.ts';

/** The installers hold no `efcd move`, so a login with a station of its own is asked at each start. */
export async function offerMove(
  dialog: Electron.Dialog,
  folders: WindowsFolders,
  profile: string,
): Promise<void> {
  const declined = join(profile, 'keep-own-station');
  if (existsSync(declined)) return;
  const params = { path: folders.machine };
  const { response, checkboxChecked } = await dialog.showMessageBox({
    type: 'question',
    message: inBothLanguages(problem('move.offer', params)),
    buttons: ['move.later', 'move.accept'].map(label),
    cancelId: 0,
    checkboxLabel: label('move.never'),
  });
  if (checkboxChecked) await writeAtomically(declined, '');
  if (response !== 1) return;
  const moved = await moveStation(folders);
  await dialog.showMessageBox({
    type: moved.ok ? 'info' : 'warning',
    message: inBothLanguages(moved.ok ? problem('move.done', params) : moved.error),
  });
}
