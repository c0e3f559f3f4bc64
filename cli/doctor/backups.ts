import { readReport } from '../../services/backup/report.ts';
import { verdict, type Verdict } from './check.ts';

/** What the station's last backup found. The command has no key, so it checks nothing itself. */
export async function checkBackups(dataDir: string): Promise<Verdict[]> {
  const report = await readReport(dataDir);
  if (!report) return [];
  const { at, damage } = report;
  if (damage.length === 0) return [verdict('ok', 'backups.sound', { at })];
  return [
    verdict('warning', 'backups.damaged', { at }),
    ...damage.map(({ kind, path }): Verdict => ({
      state: 'warning',
      code: `backup.damage.${kind}`,
      params: { path },
    })),
  ];
}
