// The process that is killed: an officer's work, from set-up to a restore onto a new machine.

import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import { latestPacket, type Case } from '../../core/cases/case.ts';
import type { Result } from '../../core/result.ts';
import type { NewAccount } from '../../core/station/accounts.ts';
import { FIRST_AGENCY_ID } from '../../core/station/agencies.ts';
import { stationFileIn } from '../electron/station/access/leaver.ts';
import { valueOf } from '../support/results.ts';
import type { Phase, Point, Report } from './plan.ts';
import { aside, watchSteps } from './steps.ts';
import {
  ACCOUNT,
  BACKUP_PASSWORD,
  COLLEAGUE,
  foldersIn,
  LEAVER,
  openTestStation,
  replyBytes,
} from './test-station.ts';

const [root, thumbsPath, pointJson] = process.argv.slice(2) as [string, string, string?];
const point: Point | undefined = pointJson && JSON.parse(pointJson);
const tell = (report: Report) => void aside(() => writeSync(1, `${JSON.stringify(report)}\n`));
const confirm = (record: Case) => tell({ kind: 'confirmed', record });

function strike() {
  tell({ kind: 'fault' });
  if (point!.fault === 'kill') process.kill(process.pid, 'SIGKILL');
  throw Object.assign(new Error('No space left'), { code: 'ENOSPC', syscall: 'write' });
}

let phase: Phase | undefined;
let steps = 0;
await watchSteps((takesSpace) => {
  if (!phase) return undefined;
  tell({ kind: 'step', phase, takesSpace });
  return phase === point?.phase && ++steps === point.step ? strike : undefined;
});

async function during<T>(name: Phase, work: () => Promise<T>) {
  phase = name;
  const outcome = await work();
  phase = undefined;
  // The last point of a phase comes after all that it confirmed.
  if (name === point?.phase && point.fault === 'kill') strike();
  return outcome;
}

/** An officer who is told that the disk is full makes room, and tries again. */
async function insist<T>(call: () => Promise<Result<T>>) {
  const first = await call();
  return !first.ok && first.error.code === 'station.disk-full' ? call() : first;
}

const testStation = await openTestStation(root, 'data', deserialize(readFileSync(thumbsPath)));
const { host } = testStation;
await testStation.setUp();
host.subscribe((event) => event.kind === 'case-changed' && confirm(event.record));

async function save(surname: string) {
  const caseId = randomUUID();
  const whole = await testStation.draftFor(surname, await insist(() => testStation.importThumbs(caseId)));
  for (const draft of [{ ...whole, fields: {} }, whole])
    confirm(valueOf(await insist(() => host.saveDraft({ caseId, draft }))));
  return caseId;
}

async function submit(caseId: string) {
  const record = valueOf(await insist(() => host.buildPacket({ caseId })));
  confirm(record);
  return latestPacket(record)!.tcn;
}

function reply(tcn: string, type: 'ACKT' | 'SRE' | 'ERRT') {
  aside(() => writeFileSync(join(foldersIn(root).incoming, `${type}${tcn}`), replyBytes(tcn, type)));
  tell({ kind: 'reply', tcn, type });
}

async function exchange() {
  testStation.connect();
  for (let round = 0; round < 2; round++) await insist(() => host.exchangeNow());
  testStation.connect(false);
}

async function hire(account: NewAccount) {
  const first = { ...account, password: 'pickerel under the wharf' };
  valueOf(await host.createAccount({ ...first, roles: ['supervisor'], agencyId: FIRST_AGENCY_ID }));
  const { operator } = valueOf(await host.signIn({ ...first, newPassword: account.password }));
  valueOf(await host.signIn(ACCOUNT));
  return { ...operator, accountId: operator.id };
}

async function changeKey() {
  await hire(COLLEAGUE);
  const leaver = await hire(LEAVER);
  const oldFile = stationFileIn(join(root, 'data'));
  valueOf(await host.editAccount({ ...leaver, isDisabled: true }));
  const recoveryKey = valueOf(await host.planKeyChange()).recoveryKey!;
  tell({ kind: 'changing-key', oldFile, recoveryKey });
  await during('key', async () => {
    valueOf(await insist(() => host.changeDataKey({ password: ACCOUNT.password, recoveryKey })));
    tell({ kind: 'key-changed' });
  });
}

const drafts = await during('save', async () => [await save('ONE'), await save('TWO'), await save('THREE')]);
const tcns = await during('submit', async () => [await submit(drafts[0]!), await submit(drafts[1]!)]);
tcns.push(await submit(await save('FOUR')));
await changeKey();
await during('send', exchange);

// A packet that a full disk has held back can have no reply.
if (point?.phase !== 'send') {
  reply(tcns[0]!, 'ACKT');
  reply(tcns[0]!, 'SRE');
  reply(tcns[1]!, 'ERRT');
  reply('0699999000001', 'SRE');
  await during('receive', exchange);
}

const backups = { folder: join(root, 'backups'), password: BACKUP_PASSWORD };
mkdirSync(backups.folder);
tell({ kind: 'backing-up', cases: await testStation.readAll() });
const { path } = await during('backup', async () => {
  const made = valueOf(await insist(() => host.createBackup(backups)));
  tell({ kind: 'backed-up', path: made.path });
  return made;
});

// The backup knows nothing of these numbers.
await submit(drafts[2]!);
await testStation.close();

const successor = await openTestStation(root, 'restored');
await during('restore', async () => {
  valueOf(await insist(() => successor.host.restoreBackup({ path, password: BACKUP_PASSWORD })));
  tell({ kind: 'restored' });
});
await successor.close();
