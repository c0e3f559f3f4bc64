import { expect, test } from 'vitest';
import { problem } from '../../../../core/result.ts';
import {
  accountsStanding,
  backupStanding,
  numbersStanding,
  retentionStanding,
  transportStanding,
} from '../../../../renderer/admin/settings/readiness-checks.ts';
import { signedIn } from '../../../electron/station/harness.ts';
import { valueOf } from '../../../support/results.ts';

test('a new station has everything left to do, and its ranges are done only once both are narrowed', async () => {
  const { host } = await signedIn();
  const standings = [
    accountsStanding(valueOf(await host.readDirectory())),
    transportStanding(valueOf(await host.readTransport())),
    backupStanding(valueOf(await host.readBackups())),
    retentionStanding(valueOf(await host.readRetention())),
  ];
  expect(standings.map(({ tone }) => tone)).toEqual(['warning', 'warning', 'warning', 'warning']);

  const { agency, mode } = valueOf(await host.readNumbers({})).series[0]!;
  async function toneWith(lastTcn: number, lastDcn: number) {
    const [tcn, dcn] = [lastTcn, lastDcn].map((last) => ({ first: 1, last }));
    valueOf(await host.saveNumbers({ agency, mode, tcn: tcn!, dcn: dcn! }));
    return numbersStanding(valueOf(await host.readNumbers({})), { agency, mode }).tone;
  }
  expect(await toneWith(5000, 9999)).toBe('info');
  expect(await toneWith(999_999, 500)).toBe('info');
  expect(await toneWith(5000, 500)).toBe('success');
});

test('a schedule whose last backup failed is not done', () => {
  const schedule = { folder: '/backups', everyHours: 24, keep: 7 };
  const lastFailure = { at: '2026-01-01T00:00:00Z', problem: problem('station.disk-full') };
  expect(backupStanding({ schedule }).tone).toBe('success');
  expect(backupStanding({ schedule, lastFailure }).tone).toBe('error');
});
