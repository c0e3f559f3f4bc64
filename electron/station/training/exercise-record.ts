import { z } from 'zod';
import { ok, type Result } from '../../../core/result.ts';
import { outcomeSchema, runSchema } from '../../../core/training/runs.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';

const ledgerSchema = z.object({
  current: z.object({ run: runSchema, earlierCaseIds: z.array(z.uuid()) }).optional(),
  /** Newest first. */
  outcomes: z.array(outcomeSchema),
});
type Ledger = z.infer<typeof ledgerSchema>;

const ledgerFormat = jsonFormat(1, ledgerSchema);
const PLACE = 'exercises';

export async function readLedger(vault: SealedFolder): Promise<Result<Ledger>> {
  const bytes = await vault.read(PLACE);
  if (!bytes) return ok({ outcomes: [] });
  return bytes.ok ? ledgerFormat.read(bytes.value, vault.pathOf(PLACE)) : bytes;
}

export function writeLedger(vault: SealedFolder, ledger: Ledger): Promise<void> {
  return vault.write(PLACE, ledgerFormat.write(ledger));
}
