// What must be true of a station, and of the far end, after any crash.

import { existsSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { eventsOf, latestPacket, type Case } from '../../core/cases/case.ts';
import { statusOf } from '../../core/cases/dialogue/dialogue.ts';
import { ok } from '../../core/result.ts';
import { recoverDataKey } from '../../electron/station/access/recovery-key.ts';
import type { PreparedFlat } from '../../services/imaging/prepare-flat.ts';
import { openPacket } from '../e2e/support/packet.ts';
import { sealedIn, stationFileIn, unlockCopy } from '../electron/station/access/leaver.ts';
import { valueOf } from '../support/results.ts';
import { reviewAccounts } from '../support/review.ts';
import { reportsOf, type Report } from './plan.ts';
import {
  ACCOUNT,
  BACKUP_PASSWORD,
  COLLEAGUE,
  foldersIn,
  LEAVER,
  openTestStation,
  replyBytes,
  type TestStation,
} from './test-station.ts';

interface CrashedRun {
  root: string;
  thumbs: PreparedFlat;
  reports: Report[];
}

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const finishedIn = (folder: string) => readdirSync(folder).filter((name) => !/^\.|\.(tmp|part)/.test(name));
const byId = (cases: Case[]) => Object.fromEntries(cases.map((record) => [record.id, record]));
const numbersIn = (cases: Case[]) =>
  cases.flatMap((record) => eventsOf(record, 'packet-built')).flatMap(({ tcn, dcn }) => [tcn, dcn]);

async function restart({ root, thumbs }: CrashedRun, name: string) {
  // As if the restart had taken the few seconds for which a dead station's lock is respected.
  const lock = join(root, name, 'station.lock');
  if (existsSync(lock)) utimesSync(lock, 1, 1);
  const testStation = await openTestStation(root, name, thumbs, { decodeWsq: async () => ok(thumbs.image) });
  onTestFinished(testStation.close);
  return testStation;
}

function expectNothingLost(cases: Case[], reports: Report[]) {
  for (const { record } of reportsOf(reports, 'confirmed')) {
    const found = byId(cases)[record.id];
    expect(found?.revision, 'a confirmed revision').toBeGreaterThanOrEqual(record.revision);
    expect(found!.events.slice(0, record.events.length)).toEqual(record.events);
    if (found!.revision === record.revision) expect(found).toEqual(record);
  }
}

/** Reads all that the cases name. Gives the packets by file name, and the replies. */
async function readAttachments({ host, readAll }: TestStation, { thumbs }: CrashedRun) {
  const packets = new Map<string, string>();
  const replies: string[] = [];
  for (const record of await readAll()) {
    const caseId = record.id;
    for (const { imageId } of record.draft.flats)
      expect(hex(valueOf(await host.readImage({ caseId, imageId })).wsq) === hex(thumbs.wsq)).toBe(true);
    for (const { tcn } of eventsOf(record, 'packet-built')) {
      const { bytes, findings, at } = openPacket(valueOf(await host.readPacket({ caseId, tcn })));
      expect([findings, at('1.009')]).toEqual([[], [[tcn]]]);
      packets.set(`${tcn}.nist`, hex(bytes));
    }
    for (const { replyId } of eventsOf(record, 'reply'))
      replies.push(hex(valueOf(await host.readReply({ caseId, replyId }))));
  }
  for (const { id } of valueOf(await host.listTray()))
    replies.push(hex(valueOf(await host.readTrayItem({ id }))));
  return { packets, replies };
}

/** The RCMP takes what it has been sent, so that a second copy would show. */
function takeDelivered(root: string) {
  const { outgoing } = foldersIn(root);
  return finishedIn(outgoing).map((name) => {
    const content = hex(readFileSync(join(outgoing, name)));
    rmSync(join(outgoing, name));
    return { name, content };
  });
}

async function submitDrafts({ host, readAll }: TestStation) {
  const ready = (await readAll()).filter(
    (record) => statusOf(record) === 'draft' && record.draft.fields.NAME,
  );
  for (const { id } of ready) valueOf(await host.buildPacket({ caseId: id }));
}

async function expectAuditToVerify({ host }: TestStation) {
  expect(valueOf(await host.verifyAudit()).faults).toEqual([]);
}

/** The key is the old one or the new, for everyone alike. */
async function expectOneKey(testStation: TestStation, { root, reports }: CrashedRun) {
  const { host } = testStation;
  const [changing] = reportsOf(reports, 'changing-key');
  if (!changing) return;
  const file = stationFileIn(join(root, 'data'));
  const isChanged = file.keyring.change !== undefined;
  if (reportsOf(reports, 'key-changed').length > 0) expect(isChanged).toBe(true);
  expect(recoverDataKey(file.keyring.recovery, changing.recoveryKey).ok).toBe(isChanged);
  expect((await host.signIn(LEAVER)).ok).toBe(false);
  valueOf(await host.signIn(COLLEAGUE));

  const caseId = await testStation.enrol('LATER');
  const { dataKey } = valueOf(await unlockCopy(changing.oldFile, LEAVER));
  const later = sealedIn(join(root, 'data'), dataKey).filter(({ name }) => name.includes(caseId));
  expect(new Set(later.map(({ opens }) => opens)), 'what the leaver opens').toEqual(new Set([!isChanged]));
  const { entries } = valueOf(await host.readAudit({ filter: {}, limit: 500 }));
  if (isChanged) expect(entries.map(({ action }) => action)).toContain('begin-key-change');
}

/** Restarts the station and finishes its work. Gives every number that it has issued. */
export async function examineStation(crashed: CrashedRun) {
  const { root, reports } = crashed;
  const testStation = await restart(crashed, 'data');
  const { host, readAll } = testStation;
  await expectOneKey(testStation, crashed);
  valueOf(await host.signIn(ACCOUNT));
  expectNothingLost(await readAll(), reports);

  const delivered = takeDelivered(root);
  await submitDrafts(testStation);
  valueOf(await host.buildPacket({ caseId: await testStation.enrol('AFTER') }));
  testStation.connect();
  for (let round = 0; round < 2; round++) valueOf(await host.exchangeNow());
  delivered.push(...takeDelivered(root));
  // The officer asks the RCMP about each unknown outcome, and sends again what never came.
  for (const record of (await readAll()).filter((each) => statusOf(each) === 'unknown')) {
    if (!delivered.some(({ name }) => name.startsWith(latestPacket(record)!.tcn)))
      valueOf(await host.requeuePacket({ caseId: record.id }));
  }
  expect(valueOf(await host.exchangeNow()).queued).toBe(0);
  delivered.push(...takeDelivered(root));

  const { packets, replies } = await readAttachments(testStation, crashed);
  expect(delivered.map(({ name }) => name).sort(), 'each packet, once').toEqual([...packets.keys()].sort());
  expect(delivered.filter(({ name, content }) => packets.get(name) !== content).length, 'partial').toBe(0);
  const answered = reportsOf(reports, 'reply').map(({ tcn, type }) => hex(replyBytes(tcn, type)));
  expect(replies.sort(), 'each reply, once').toEqual(answered.sort());
  expect(finishedIn(foldersIn(root).incoming)).toEqual([]);

  const numbers = numbersIn(await readAll());
  expect(numbers, 'no number twice').toEqual([...new Set(numbers)]);
  await expectAuditToVerify(testStation);
  return numbers;
}

/** Whatever looks like a backup must restore whole, and a restore that was cut short can be done again. */
export async function examineBackup(crashed: CrashedRun, issued: unknown[]) {
  const { root, reports } = crashed;
  const [backedUp] = reportsOf(reports, 'backing-up');
  if (!backedUp) return;
  const paths = finishedIn(join(root, 'backups')).map((name) => join(root, 'backups', name));
  for (const { path } of reportsOf(reports, 'backed-up')) expect(paths).toContain(path);

  for (const [index, path] of paths.entries()) {
    const testStation = await restart(crashed, index === 0 ? 'restored' : `restored-${index}`);
    const { host, readAll } = testStation;
    const isNew = valueOf(await host.readState()).phase === 'new';
    if (index === 0 && reportsOf(reports, 'restored').length > 0) expect(isNew).toBe(false);
    if (isNew) valueOf(await host.restoreBackup({ path, password: BACKUP_PASSWORD }));
    valueOf(await host.signIn(ACCOUNT));
    await reviewAccounts(host, BACKUP_PASSWORD);
    expect(byId(await readAll())).toEqual(byId(backedUp.cases));
    expect((await readAttachments(testStation, crashed)).replies).toHaveLength(
      reportsOf(reports, 'reply').length,
    );

    valueOf(await host.confirmNumbers());
    const fresh = valueOf(await host.buildPacket({ caseId: await testStation.enrol('RESTORED') }));
    expect(
      numbersIn([fresh]).filter((number) => issued.includes(number)),
      'reissued',
    ).toEqual([]);
    await expectAuditToVerify(testStation);
  }
}
