import { execFileSync } from 'node:child_process';
import { mkdir, open } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { DAY_MS } from '../../../../../core/dates.ts';
import { numberIndexIn } from '../../../../../electron/station/outbox/number-index.ts';
import { vaultOf } from '../../../../../electron/station/vault/mode-vault.ts';
import { valueOf } from '../../../../support/results.ts';
import { reviewAccounts } from '../../../../support/review.ts';
import { scratchFolder } from '../../../../support/scratch.ts';
import { stationFileIn, unlockCopy } from '../../access/leaver.ts';
import { addAgency, hire } from '../../access/staff.ts';
import { administrator, start } from '../../harness.ts';
import { fakeLink, resultFor, submittingStation } from '../../outbox/submitting-station.ts';

test.skipIf(process.platform === 'win32')(
  'retention that starts just after a case is copied leaves it whole in the backup, and in its agency',
  async () => {
    const password = 'a phrase for the safe';
    const link = fakeLink();
    const { host, dataDir, clock, submit, exchange } = await submittingStation(link);
    const owner = await hire(host, 'alex', ['enrolment-officer'], (await addAgency(host)).id);
    valueOf(await host.signIn(owner));
    const { caseId, tcn } = await submit('IMM');
    await exchange();
    link.mailbox.push(resultFor(tcn));
    await exchange();
    valueOf(await host.signIn(administrator));
    valueOf(
      await host.saveRetention({ days: { IMM: 2, VER: 2, IMA: 2, IMP: 2 }, action: 'delete', folder: '' }),
    );
    clock.offset = 3 * DAY_MS;
    const { asOf } = valueOf(await host.previewRetention());

    // Test mode is copied after production, and a named pipe holds the backup there until it is closed.
    const later = join(dataDir, 'test/attachments', crypto.randomUUID());
    await mkdir(later, { recursive: true });
    execFileSync('mkfifo', [join(later, 'held')]);
    const backingUp = host.createBackup({ folder: scratchFolder(), password });
    const pipe = await open(join(later, 'held'), 'w');
    const retaining = host.runRetention({ asOf });
    await Promise.race([retaining, setTimeout(300)]);
    await pipe.close();
    const { path } = valueOf(await backingUp);
    expect(valueOf(await retaining).removed).toEqual([caseId]);

    const fresh = await start(scratchFolder());
    valueOf(await fresh.host.restoreBackup({ path, password }));
    valueOf(await fresh.host.signIn(administrator));
    await reviewAccounts(fresh.host, password);
    expect(valueOf(await fresh.host.listCases())).toEqual({});
    valueOf(await fresh.host.signIn(owner));
    expect(valueOf(await fresh.host.readCases({ ids: [caseId] })).cases).toHaveLength(1);
    const { dataKey } = valueOf(await unlockCopy(stationFileIn(fresh.dataDir), owner));
    const index = numberIndexIn(vaultOf(fresh.dataDir, 'production', { dataKey, earlierKeys: [] }));
    expect(await index.find('tcn', tcn)).toEqual([caseId]);
  },
);
