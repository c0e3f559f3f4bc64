import { rm } from 'node:fs/promises';
import { namesIn } from '../../../services/disk/files.ts';
import type { Context, Shift } from '../operations/context.ts';
import { beginShift, endShift } from '../operations/lifecycle.ts';
import { closePostOffice } from '../operations/open-mode.ts';
import { TRAINING_FILE } from './station.ts';

/** The key and settings stay, and no control number is ever given twice. */
const KEPT = [TRAINING_FILE, 'control-numbers'];

/** Empties the vault between two shifts, so that no reply can arrive for a case that is half gone. */
export async function eraseTraining(context: Context, shift: Shift): Promise<void> {
  const { cases, vault } = shift;
  endShift(context);
  try {
    await closePostOffice(context, shift.mode);
    for (const id of Object.keys(cases.revisions())) await context.turns.take(id, () => cases.remove(id));
    const names = (await namesIn(vault.pathOf('.'))).filter((name) => !KEPT.includes(name));
    for (const name of names) await rm(vault.pathOf(name), { recursive: true, force: true });
  } finally {
    await beginShift(context, shift);
  }
}
