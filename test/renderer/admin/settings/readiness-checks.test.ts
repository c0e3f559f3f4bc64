import { expect, test } from 'vitest';
import { problem } from '../../../../core/result.ts';
import {
  accountsReadiness,
  backupReadiness,
  numbersReadiness,
  retentionReadiness,
  transportReadiness,
} from '../../../../renderer/admin/settings/readiness-checks.ts';
import { signedIn } from '../../../electron/station/harness.ts';
import { valueOf } from '../../../support/results.ts';

test('a new station has everything left to do, and its ranges are done only once both are narrowed', async () => {
  const { host } = await signedIn();
  const checks = [
    accountsReadiness(valueOf(await host.readDirectory())),
    transportReadiness(valueOf(await host.readTransport())),
    backupReadiness(valueOf(await host.readBackups())),
    retentionReadiness(valueOf(await host.readRetention())),
  ];
  expect(checks.map(({ tone }) => tone)).toEqual(['warning', 'warning', 'warning', 'warning']);

  const { agency, mode } = valueOf(await host.readNumbers({})).series[0]!;
  async function toneWith(lastTcn: number, lastDcn: number) {
    const [tcn, dcn] = [lastTcn, lastDcn].map((last) => ({ first: 1, last }));
    valueOf(await host.saveNumbers({ agency, mode, tcn: tcn!, dcn: dcn! }));
    return numbersReadiness(valueOf(await host.readNumbers({})), { agency, mode }).tone;
  }
  expect(await toneWith(5000, 9999)).toBe('info');
  expect(await toneWith(999_999, 500)).toBe('info');
  expect(await toneWith(5000, 500)).toBe('success');
});

test('a schedule whose last backup failed is not done', () => {
  const schedule = { folder: '/backups', everyHours: 24, keep: 7 };
  const lastFailure = { at: '2026-01-01T00:00:00Z', problem: problem('station.disk-full') };
  expect(backupReadiness({ damage: [], schedule }).tone).toBe('success');
  expect(backupReadiness({ damage: [], schedule, lastFailure }).tone).toBe('error');
});
