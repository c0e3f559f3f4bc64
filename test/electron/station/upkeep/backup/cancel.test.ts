import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Progress } from '../../../../../core/contract/progress.ts';
import { DAY_MS } from '../../../../../core/dates.ts';
import type { Result } from '../../../../../core/result.ts';
import { errorOf, valueOf } from '../../../../support/results.ts';
import { scratchFolder } from '../../../../support/scratch.ts';
import { signedIn, start } from '../../harness.ts';
import { submittingStation, fakeLink, resultFor } from '../../outbox/submitting-station.ts';

/** Resolves once the work is under way and has got as far as `fraction`. */
async function reach(fraction: number, read: () => Promise<Result<Progress>>) {
  while ((valueOf(await read())?.fraction ?? -1) < fraction) await new Promise(setImmediate);
}

test('a restore that is cancelled part of the way changes nothing, and can be tried again', async () => {
  const password = 'a phrase for the safe';
  const { path } = valueOf(await (await signedIn()).host.createBackup({ folder: scratchFolder(), password }));
  const { host, dataDir } = await start(scratchFolder());
  const restoring = host.restoreBackup({ path, password });
  await reach(Number.MIN_VALUE, host.readRestoreProgress);
  valueOf(await host.cancelRestore());
  expect(errorOf(await restoring).code).toBe('host.cancelled');
  expect(readdirSync(dataDir).filter((name) => name !== 'audit')).toEqual(['station.lock']);
  expect(valueOf(await host.readRestoreProgress())).toBeNull();
  valueOf(await host.restoreBackup({ path, password }));
});

test('retention that is cancelled stops between two cases', async () => {
  const link = fakeLink();
  const { host, clock, submit, exchange } = await submittingStation(link);
  for (let count = 0; count < 2; count++) {
    const { tcn } = await submit('IMM');
    await exchange();
    link.mailbox.push(resultFor(tcn));
    await exchange();
  }
  const days = { IMM: 2, VER: 2, IMA: 2, IMP: 2 };
  valueOf(await host.saveRetention({ days, action: 'delete', folder: '' }));
  clock.offset = 3 * DAY_MS;
  const { asOf, due } = valueOf(await host.previewRetention());
  async function cancelAt(fraction: number) {
    const running = host.runRetention({ asOf });
    await reach(fraction, host.readRetentionProgress);
    valueOf(await host.cancelRetention());
    return running;
  }

  expect(errorOf(await cancelAt(0)).code).toBe('host.cancelled');
  expect(valueOf(await cancelAt(0.5))).toEqual({ removed: [due[0]!.caseId], isStopped: true });
  expect(valueOf(await host.readRetention()).lastRun).toMatchObject({ removed: 1, isStopped: true });
  expect(Object.keys(valueOf(await host.listCases()))).toEqual([due[1]!.caseId]);
});

test('a cancelled verification of the audit log gives no verdict, and the next one does', async () => {
  const { host } = await signedIn();
  const verifying = host.verifyAudit();
  await reach(0, host.readAuditProgress);
  valueOf(await host.cancelVerifyAudit());
  expect(errorOf(await verifying).code).toBe('host.cancelled');
  expect(valueOf(await host.verifyAudit()).faults).toEqual([]);
});
