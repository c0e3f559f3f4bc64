import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { statusOf } from '../../core/cases/dialogue.ts';
import { blankImage } from '../../core/imaging/image.ts';
import { ok } from '../../core/result.ts';
import { ACCOUNT, BACKUP_PASSWORD, foldersIn, openBooth } from '../crash/booth.ts';
import { scratchFolder } from '../station/scratch.ts';
import { errorOf, valueOf } from '../support/results.ts';
import { readContents, type Fixture } from './contents.ts';

const fixtures = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.json.gz'));

/** The version of a JSON document, a sealed file or a backup. */
function fromTheFuture(bytes: Buffer) {
  const text = bytes.toString('latin1');
  if (text.startsWith('{'))
    return Buffer.from(JSON.stringify({ ...JSON.parse(bytes.toString()), version: 99 }));
  return Buffer.from(text.replace(/^(EFCD(?:BACK)?)./s, '$1c'), 'latin1');
}

it('keeps the stored data of at least one version', () => expect(fixtures).not.toEqual([]));

describe.each(fixtures)('the stored data of %s', (name) => {
  const fixture: Fixture = JSON.parse(gunzipSync(readFileSync(join(import.meta.dirname, name))).toString());
  const paths = Object.keys(fixture.files);
  const backup = paths.find((path) => path.startsWith('backups/'))!;

  function unpack() {
    const root = scratchFolder();
    for (const [path, content] of Object.entries(fixture.files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content, 'base64');
    }
    return root;
  }

  async function open(root: string, folder: string) {
    const services = { now: () => new Date(fixture.at), decodeWsq: async () => ok(blankImage(1, 1)) };
    const booth = await openBooth(root, folder, undefined, services);
    onTestFinished(booth.close);
    return booth;
  }

  it('opens whole, and its work goes on', async () => {
    const root = unpack();
    const booth = await open(root, 'data');
    const contents = await readContents(booth);
    expect(contents).toMatchObject(fixture.contents);
    expect(contents.cases.map(statusOf).sort()).toEqual(['answered', 'draft', 'queued', 'rejected']);
    expect(contents.auditFaults).toEqual([]);

    const draft = contents.cases.find((record) => statusOf(record) === 'draft')!;
    valueOf(await booth.host.buildPacket({ caseId: draft.id }));
    booth.connect();
    valueOf(await booth.host.exchangeNow());
    expect(readdirSync(foldersIn(root).outgoing).sort()).toEqual([
      '0612345000003.nist',
      '0612345000004.nist',
    ]);
  });

  it('has a backup that restores', async () => {
    const root = unpack();
    const booth = await open(root, 'restored');
    valueOf(await booth.host.restoreBackup({ path: join(root, backup), password: BACKUP_PASSWORD }));
    valueOf(await booth.host.signIn(ACCOUNT));
    expect(await booth.readAll()).toMatchObject(
      fixture.contents.cases.filter(({ id }) => fixture.backedUp.includes(id)),
    );
  });

  function makeNewer(path: string) {
    const root = unpack();
    const newer = fromTheFuture(readFileSync(join(root, path)));
    writeFileSync(join(root, path), newer);
    return { root, isUntouched: () => readFileSync(join(root, path)).equals(newer) };
  }

  it.each([
    /station\.json$/,
    /lockouts\.json$/,
    /tables\/\d+\.json$/,
    /control-numbers\/\d+\/3\.json$/,
    /\.case$/,
    /\.wsq$/,
    /\.nist$/,
    /\.reply$/,
    /\.label$/,
    /\.content$/,
    /\/transport$/,
    /\/retention$/,
    /\/backups$/,
  ])('is refused untouched when %s is newer', async (pattern) => {
    const { root, isUntouched } = makeNewer(paths.find((path) => pattern.test(path))!);
    // The contract names a case that cannot be read, without saying why.
    await expect(open(root, 'data').then(readContents)).rejects.toThrow(/newer-format|Damaged cases/);
    expect(isUntouched()).toBe(true);
  });

  it('does not restore a newer backup', async () => {
    const { root, isUntouched } = makeNewer(backup);
    const { host } = await open(root, 'restored');
    const refusal = errorOf(
      await host.restoreBackup({ path: join(root, backup), password: BACKUP_PASSWORD }),
    );
    expect([refusal.code, valueOf(await host.readState()).phase]).toEqual(['backup.newer', 'new']);
    expect(isUntouched()).toBe(true);
  });
});
