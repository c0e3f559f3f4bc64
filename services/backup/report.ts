// What the last backup found. It is in clear, for `efcd doctor`: paths hold only random ids and control numbers.

import { join } from 'node:path';
import { z } from 'zod';
import type { Damage } from '../../core/contract/backups.ts';
import { SIGN_IN_MODES } from '../../core/contract/session.ts';
import { PRIVATE_FILE, readIfPresent, writeAtomically } from '../disk/files.ts';
import { jsonFormat } from '../disk/formats.ts';

const damageSchema: z.ZodType<Damage> = z.object({
  path: z.string(),
  kind: z.enum(['damaged', 'missing', 'unreadable']),
  mode: z.enum(SIGN_IN_MODES).optional(),
  caseId: z.string().optional(),
});

const reportSchema = z.object({ at: z.iso.datetime(), damage: z.array(damageSchema) });
const reportFormat = jsonFormat(1, reportSchema);
const pathIn = (dataDir: string): string => join(dataDir, 'backup-report.json');

type Report = z.infer<typeof reportSchema>;

/** Undefined if there is none or it is damaged. The next backup replaces it. */
export async function readReport(dataDir: string): Promise<Report | undefined> {
  const read = reportFormat.read((await readIfPresent(pathIn(dataDir))) ?? Buffer.of(), '');
  return read.ok ? read.value : undefined;
}

export function writeReport(dataDir: string, report: Report): Promise<void> {
  return writeAtomically(pathIn(dataDir), reportFormat.write(report), PRIVATE_FILE);
}
