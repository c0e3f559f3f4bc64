import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { latestPacket } from '../../core/cases/case.ts';
import { statusOf } from '../../core/cases/dialogue/dialogue.ts';
import { blankImage } from '../../core/imaging/image.ts';
import { ok } from '../../core/result.ts';
import { takeSerial } from '../../services/numbers/serials.ts';
import { ACCOUNT, BACKUP_PASSWORD, foldersIn, openTestStation, replyBytes } from '../crash/test-station.ts';
import { errorOf, valueOf } from '../support/results.ts';
import { reviewAccounts } from '../support/review.ts';
import { readContents } from './contents.ts';
import { readFixture, unpackFixture } from './fixture.ts';

const fixtures = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.json.gz'));

/** The version of a JSON document, a sealed file, a backup or an archive. */
function fromTheFuture(bytes: Buffer) {
  const text = bytes.toString('latin1');
  if (text.startsWith('{'))
    return Buffer.from(JSON.stringify({ ...JSON.parse(bytes.toString()), version: 99 }));
  return Buffer.from(text.replace(/^(EFCD(?:BACK|ARCH)?)./s, '$1c'), 'latin1');
}

it('keeps the stored data of at least one version', () => expect(fixtures).not.toEqual([]));

describe.each(fixtures)('the stored data of %s', (name) => {
  const fixture = readFixture(name);
  const paths = Object.keys(fixture.files);
  const backup = paths.find((path) => path.startsWith('backups/'))!;
  const archive = paths.find((path) => path.startsWith('archives/'))!;

  const unpack = () => unpackFixture(fixture);

  async function open(root: string, folder: string) {
    const services = { now: () => new Date(fixture.at), decodeWsq: async () => ok(blankImage(1, 1)) };
    const testStation = await openTestStation(root, folder, undefined, services);
    onTestFinished(testStation.close);
    return testStation;
  }

  it('opens whole, and its work goes on', async () => {
    const root = unpack();
    const testStation = await open(root, 'data');
    const { host } = testStation;
    const contents = await readContents(testStation);
    expect(contents).toMatchObject(fixture.contents);
    expect(contents.auditFaults).toEqual([]);
    const refused = valueOf(await host.readAudit({ filter: { onlyRefused: true }, limit: 1 })).entries;
    expect(refused).toMatchObject([{ action: 'sign-in', refusal: 'host.wrong-credentials' }]);

    const { cases } = contents.production;
    const withStatus = (status: string) => cases.find((record) => statusOf(record) === status)!;
    expect(Object.keys(withStatus('draft').draft.automatic!)).toEqual(
      expect.arrayContaining(['NFT', 'NOTF']),
    );
    const queued = latestPacket(withStatus('queued'))!.tcn;
    const next = `0${Number(queued) + 1}`;
    valueOf(await host.buildPacket({ caseId: withStatus('draft').id }));
    testStation.connect();
    valueOf(await host.exchangeNow());
    expect(readdirSync(foldersIn(root).outgoing).sort()).toEqual([`${queued}.nist`, `${next}.nist`]);
    const filing = valueOf(await host.importReply({ file: replyBytes(queued, 'ERRT') }));
    expect(filing).toEqual({ outcome: 'filed', caseId: withStatus('queued').id });
  });

  it('is marked as this version’s once opened, so that an older efcd leaves it alone', async () => {
    const root = unpack();
    await open(root, 'data');
    expect(JSON.parse(readFileSync(join(root, 'data', 'station.json'), 'utf8')).version).toBe(2);
  });

  it('has a backup that restores, and an archive that it then opens', async () => {
    const root = unpack();
    const { host, readAll } = await open(root, 'restored');
    valueOf(await host.restoreBackup({ path: join(root, backup), password: BACKUP_PASSWORD }));
    valueOf(await host.signIn(ACCOUNT));
    await reviewAccounts(host, BACKUP_PASSWORD);
    valueOf(await host.restoreArchive({ path: join(root, archive) }));
    expect(await readAll()).toMatchObject([...fixture.backedUp, ...fixture.archived]);
  });

  function makeNewer(pattern: RegExp) {
    const root = unpack();
    const chosen = paths.filter((path) => pattern.test(path)).map((path) => join(root, path));
    expect(chosen).not.toEqual([]);
    for (const path of chosen) writeFileSync(path, fromTheFuture(readFileSync(path)));
    const read = () => Buffer.concat(chosen.map((path) => readFileSync(path)));
    const newer = read();
    return { root, isUntouched: () => read().equals(newer) };
  }

  it.each([
    /station\.json$/,
    /lockouts\.json$/,
    /tables\/\d+\.json$/,
    /control-numbers\//,
    /\.case$/,
    /\.wsq$/,
    /\.image$/,
    /\.nist$/,
    /\.reply$/,
    /\.label$/,
    /\.content$/,
    /\/transport$/,
    /\/partners$/,
    /\/quotas\//,
    /\/retention$/,
    /\/backups$/,
    /training\.json$/,
    /\/exercises$/,
    /rtid\/state$/,
  ])('is refused untouched when %s is newer', async (pattern) => {
    const { root, isUntouched } = makeNewer(pattern);
    // The contract names a case that cannot be read, without saying why.
    await expect(open(root, 'data').then(readContents)).rejects.toThrow(/newer-format|Damaged cases/);
    expect(isUntouched()).toBe(true);
  });

  it('leaves a newer sign-in attempt waiting', async () => {
    const { root, isUntouched } = makeNewer(/audit\/waiting\//);
    const { host } = await open(root, 'data');
    valueOf(await host.signIn(ACCOUNT));
    expect(valueOf(await host.verifyAudit()).faults).toEqual([]);
    expect(isUntouched()).toBe(true);
  });

  it('carries on its serial numbers, unless they are newer', async () => {
    expect(valueOf(await takeSerial(join(unpack(), 'data')))).toBe(2);
    const { root, isUntouched } = makeNewer(/production\/serials\//);
    expect(errorOf(await takeSerial(join(root, 'data'))).code).toBe('station.newer-format');
    expect(isUntouched()).toBe(true);
  });

  it('restores neither a newer backup nor a newer archive', async () => {
    const { root, isUntouched } = makeNewer(/^(backups|archives)\//);
    const fresh = (await open(root, 'restored')).host;
    const refusal = errorOf(
      await fresh.restoreBackup({ path: join(root, backup), password: BACKUP_PASSWORD }),
    );
    expect([refusal.code, valueOf(await fresh.readState()).phase]).toEqual(['backup.newer', 'new']);
    const { host } = await open(root, 'data');
    valueOf(await host.signIn(ACCOUNT));
    expect(errorOf(await host.restoreArchive({ path: join(root, archive) })).code).toBe('backup.newer');
    expect(isUntouched()).toBe(true);
  });
});
