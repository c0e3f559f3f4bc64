import { namesIn } from '../../../services/disk/files.ts';
import { rm } from '../../../services/disk/held-files.ts';
import type { ModeStore } from '../outbox/mode-store.ts';
import { TRAINING_FILE } from './station.ts';

/** The key and settings stay, and no control number is ever given twice. */
const KEPT = [TRAINING_FILE, 'control-numbers'];

/** Call it with the outbox closed, so that no reply can arrive for a case that is half gone. */
export async function eraseTraining({ cases, vault, turns }: ModeStore): Promise<void> {
  for (const id of Object.keys(cases.revisions())) await turns.take(id, () => cases.remove(id));
  const names = (await namesIn(vault.pathOf('.'))).filter((name) => !KEPT.includes(name));
  for (const name of names) await rm(vault.pathOf(name), { recursive: true, force: true });
}
