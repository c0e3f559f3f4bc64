import { z } from 'zod';
import { ok, type Result } from '../../../core/result.ts';
import { outcomeSchema, runSchema } from '../../../core/training/runs.ts';
import { jsonFormat } from '../../../services/disk/formats.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';

const recordSchema = z.object({
  current: z.object({ run: runSchema, earlierCaseIds: z.array(z.uuid()) }).optional(),
  /** Newest first. */
  outcomes: z.array(outcomeSchema),
});
type ExerciseRecord = z.infer<typeof recordSchema>;

const recordFormat = jsonFormat(1, recordSchema);
const FILE_NAME = 'exercises';

export async function readExerciseRecord(vault: SealedFolder): Promise<Result<ExerciseRecord>> {
  const bytes = await vault.read(FILE_NAME);
  if (!bytes) return ok({ outcomes: [] });
  return bytes.ok ? recordFormat.read(bytes.value, vault.pathOf(FILE_NAME)) : bytes;
}

export function writeExerciseRecord(vault: SealedFolder, exercises: ExerciseRecord): Promise<void> {
  return vault.write(FILE_NAME, recordFormat.write(exercises));
}
