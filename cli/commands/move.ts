import type { Command } from 'commander';
import { problem } from '../../core/result.ts';
import { unusable, type Terminal } from '../../services/command/terminal.ts';
import { windowsFolders } from '../../services/disk/data-folder.ts';
import { moveStation } from '../../services/disk/machine/move-station.ts';

export function define(command: Command, terminal: Terminal): void {
  command.action(() => move(terminal));
}

async function move(terminal: Terminal): Promise<void> {
  const folders = windowsFolders();
  if (!folders) return terminal.fail('efcd move', unusable(problem('move.not-here')));
  const moved = await moveStation(folders);
  if (moved.ok) return terminal.print(terminal.text('move.done', { path: folders.machine }));
  terminal.fail('efcd move', moved.error.code.startsWith('station.') ? unusable(moved.error) : moved.error);
}
