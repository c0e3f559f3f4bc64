// Only .ci/windows runs these.

import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { latestPacket } from '../../core/cases/case.ts';
import { setField } from '../../core/cases/editing/edits.ts';
import { FLAT_POSITIONS } from '../../core/fingers/positions.ts';
import { decodeWsq } from '../../native/wsq.ts';
import { ACCOUNT, BACKUP_PASSWORD } from '../crash/test-station.ts';
import { flatFile, writeEnrolmentRequest } from '../electron/shells/main-job.ts';
import { valueOf } from '../support/results.ts';
import { reviewAccounts } from '../support/review.ts';
import { blankDraft, folderFor, PATIENTLY, serve } from './station.ts';
import { hasWine, PACKAGE, windowsPc } from './wine.ts';

type Station = Awaited<ReturnType<typeof serve>>;

async function enrol({ host }: Station) {
  const caseId = crypto.randomUUID();
  const flats = [];
  for (const position of FLAT_POSITIONS) {
    const file = flatFile(position);
    const flat = valueOf(await host.importFlat({ caseId, file, position, source: 'livescan', missing: [] }));
    flats.push({ ...flat, marks: [], attempt: 1, confirmed: [] });
  }
  const blank = blankDraft('IMM');
  const person = { NAME: [['ESSAI', 'ANA']], SEX: [['F']], DOB: [['1990-04-12']], PCI: [['608']] };
  const draft = {
    ...setField('DPR', blank.fields.DPR!)(blank),
    fields: { ...blank.fields, ...person },
    flats,
  };
  valueOf(await host.saveDraft({ caseId, draft }));
  return { caseId, tcn: latestPacket(valueOf(await host.buildPacket({ caseId })))!.tcn };
}

describe.runIf(hasWine)('on Windows Node', { timeout: 600_000 }, () => {
  test('the command builds, validates, unpacks and packs an enrolment', async () => {
    const { efcd, pathOf } = windowsPc();
    writeEnrolmentRequest(pathOf());
    await efcd('build', 'request.json', '-o', 'imm.nist', '--data-dir', 'data');
    // Windows' shells leave wildcards to the command.
    const verdict = await efcd('validate', '*.nist', '--json', '--data-dir', 'data');
    expect(JSON.parse(verdict)).toMatchObject({ type: 'IMM', valid: true });
    await efcd('unpack', 'imm.nist', 'out\\parts');
    await efcd('pack', 'out\\parts', '-o', 'again.nist');
    expect(readFileSync(pathOf('again.nist'))).toEqual(readFileSync(pathOf('imm.nist')));
  });

  test('the command explains a missing file, and its doctor finds the addon and the disk sound', async () => {
    const { start } = windowsPc();
    const missing = await start('inspect', 'été.nist', '--data-dir', 'data').ended;
    expect(missing).toMatchObject({ status: 2, stderr: expect.stringContaining('été.nist') });
    const { stdout } = await start('doctor', '--json', '--data-dir', 'data').ended;
    const checks = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(checks.filter(({ state }) => state === 'broken')).toEqual([]);
    expect(checks.filter(({ state }) => state === 'ok').map(({ check }) => check)).toEqual(
      expect.arrayContaining(['addon', 'data-folder']),
    );
  });

  test('the addon decodes a finger to the same pixels as on Linux', async () => {
    const { efcd, pathOf } = windowsPc();
    copyFileSync(join(PACKAGE, 'examples/finger.wsq'), pathOf('finger.wsq'));
    await efcd('wsq', 'decode', 'finger.wsq', '-o', 'finger.pgm', '--format', 'pgm');
    const { pixels } = valueOf(await decodeWsq(readFileSync(pathOf('finger.wsq'))));
    expect(readFileSync(pathOf('finger.pgm')).subarray(-pixels.length)).toEqual(Buffer.from(pixels));
  });

  test('an enrolment is sent and answered through folders, backed up, and restored', async () => {
    const pc = windowsPc();
    const station = await serve(pc);
    await station.setUp();
    await station.connectFolders();
    const { caseId, tcn } = await enrol(station);
    await expect.poll(() => station.statusOf(caseId), PATIENTLY).toBe('sent');
    expect(readdirSync(pc.pathOf('outgoing'))).toEqual([`${tcn}.nist`]);

    await pc.efcd(
      'rtid',
      'outgoing\\*.nist',
      '--state',
      'rtid',
      '--out-dir',
      'incoming',
      '--data-dir',
      'other',
    );
    await expect.poll(() => station.statusOf(caseId), PATIENTLY).toBe('answered');
    await expect.poll(() => readdirSync(pc.pathOf('incoming')), PATIENTLY).toEqual([]);
    const answered = await station.readCase(caseId);

    const password = BACKUP_PASSWORD;
    const { path } = valueOf(await station.host.createBackup({ folder: folderFor(pc, 'backups'), password }));
    await station.kill();

    const restored = await serve(pc, 'new');
    valueOf(await restored.host.restoreBackup({ path, password }));
    valueOf(await restored.host.signIn(ACCOUNT));
    await reviewAccounts(restored.host, password);
    expect(await restored.readCase(caseId)).toEqual(answered);
    const packet = valueOf(await restored.host.readPacket({ caseId, tcn }));
    expect(Buffer.from(packet)).toEqual(readFileSync(pc.pathOf('outgoing', `${tcn}.nist`)));
    expect(valueOf(await restored.host.verifyAudit()).faults).toEqual([]);
  });
});
