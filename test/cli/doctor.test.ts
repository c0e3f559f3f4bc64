import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { judgeSpace } from '../../cli/doctor/data-folder.ts';
import { judgeDevices } from '../../cli/doctor/devices.ts';
import { checkUdev } from '../../cli/doctor/udev.ts';
import { flatImport, signedIn } from '../electron/station/harness.ts';
import { workspace } from './efcd.ts';

test('a sound machine with no devices passes, and nothing is left behind', async () => {
  const { runProcess, list } = workspace({ EFCD_SIMD: 'portable' });
  const { status, stderr, json } = await runProcess('doctor', '--json', '--data-dir', 'not/yet');
  expect([status, stderr, list()]).toEqual([0, '', []]);
  expect(json()).toContainEqual({
    check: 'addon',
    state: 'ok',
    code: 'doctor.addon.portable',
    message: expect.any(String),
  });
  const codes = json().map(({ code }) => code);
  expect(codes).toEqual(
    expect.arrayContaining(['doctor.addon.portable', 'doctor.data-folder.new', 'doctor.data-folder.links']),
  );
  expect(codes.filter((code) => code === 'doctor.libraries.loads')).toHaveLength(3);
  expect(codes).not.toContain('doctor.not-checked');
  for (const { code, message } of json()) expect(message, code).not.toMatch(/^\S+$|\{\{|\$t|doctor\./);
});

test('a data folder that cannot be used fails, in French, and the rest is still checked', async () => {
  const { runProcess, write, path } = workspace();
  write('taken', 'a file');
  const { status, stdout } = await runProcess('doctor', '--lang', 'fr', '--data-dir', 'taken');
  expect(status).toBe(1);
  expect(stdout.split('\n').find((line) => line.includes('EN PANNE'))).toContain(path('taken'));
  expect(stdout).toContain('compressée en WSQ');
  expect(stdout).toContain('1 panne doit être corrigée');
});

test('the disk is called broken exactly when capture would be refused', async () => {
  const free = 199_999_999;
  const { host, caseId } = await signedIn({ freeBytes: () => Promise.resolve(free) });
  expect(await host.importFlat(flatImport(caseId))).toMatchObject({
    error: { params: judgeSpace(free).params },
  });
  expect([free, free + 1, 1e9].map((bytes) => judgeSpace(bytes).state)).toEqual(['broken', 'warning', 'ok']);
});

test('udev rules are missing, out of date or installed, and matter only on Linux', async () => {
  const { write, path } = workspace();
  const codes = async (platform: NodeJS.Platform = 'linux') =>
    (await checkUdev([path('etc'), path('lib')], platform)).map(({ code }) => code);
  const rules = readFileSync(new URL('../../packaging/udev/70-efcd.rules', import.meta.url), 'utf8');
  expect(await codes('win32')).toEqual([]);
  expect(await codes()).toEqual(['doctor.udev.missing']);
  write('lib/70-efcd.rules', `# Ours\n${rules}`);
  expect(await codes()).toEqual(['doctor.udev.installed']);
  write('etc/70-efcd.rules', rules.replace('05f3', '0000'));
  expect(await codes()).toEqual(['doctor.udev.different']);
});

test('real scanners are named, and a device that cannot be heard is only a warning', () => {
  const equipment = { make: 'Acme', model: 'Flat 60', serialNumber: '17' };
  const scanner = { id: 'a', equipment, takes: 'flats', state: 'ready' } as const;
  const verdicts = judgeDevices({
    scanners: [
      { ...scanner, kind: 'integrated-biometrics' },
      { ...scanner, kind: 'practice' },
    ],
    accessories: [{ id: 'b', kind: 'pedal', name: 'Pedal', problem: { code: 'device.silent' } }],
    problems: [],
  });
  expect(verdicts).toEqual([
    { state: 'ok', code: 'doctor.devices.scanner', params: equipment },
    { state: 'warning', code: 'device.silent' },
  ]);
});
