// The page's own code, through the bridge, to a stand-in for Electron's dialogs.

import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { DIALOGS_NAME } from '../../../core/dialogs.ts';
import { BRIDGE_NAME } from '../../../core/wire.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { launch } from './launch.ts';
import { recordingStation } from './recording-station.ts';

const CANCELLED = { canceled: true, filePath: '' };
const bytes = Uint8Array.of(1, 2, 3);

/** The officer presses Export, and gives the Save dialog these answers. */
async function exportWith(...answers: (string | undefined)[]) {
  const { dialog, dialogs } = await launch(recordingStation().station);
  for (const filePath of answers)
    dialog.showSaveDialog.mockResolvedValueOnce(filePath ? { canceled: false, filePath } : CANCELLED);
  const host = {
    exportPacket: vi.fn<() => object>(() => ({ ok: true, value: { bytes } })),
    noteExport: vi.fn<() => void>(),
  };
  vi.stubGlobal(BRIDGE_NAME, host).stubGlobal(DIALOGS_NAME, dialogs);
  onTestFinished(() => void vi.unstubAllGlobals());
  const saved = { events: [{ kind: 'packet-built', tcn: '1' }] };
  const { exportPacket } = await import('../../../renderer/cases/case-page/export-packet.ts');
  return { refusal: await exportPacket(saved as never), host, dialog };
}

it('cancelling the Save dialog exports nothing and records nothing', async () => {
  const { refusal, host, dialog } = await exportWith(undefined);
  expect(dialog.showSaveDialog.mock.calls[0]![1]).toMatchObject({ defaultPath: '1.nist' });
  expect([refusal, host.exportPacket.mock.calls, host.noteExport.mock.calls]).toEqual([undefined, [], []]);
});

it('a place that cannot be written to is named, and another is asked for', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'taken'));
  const { refusal, host, dialog } = await exportWith(
    ...['gone/lost', 'taken', '1.nist'].map((name) => join(folder, name)),
  );
  expect(JSON.stringify(dialog.showMessageBox.mock.calls.map(([, box]) => box))).toMatch(
    /lost was not saved.*taken was not saved/,
  );
  expect([refusal, host.exportPacket.mock.calls.length]).toEqual([undefined, 1]);
  expect(readFileSync(join(folder, '1.nist'))).toEqual(Buffer.from(bytes));
  expect(readdirSync(folder).sort()).toEqual(['1.nist', 'taken']);
});

it('an officer who gives up after a failed write is told that the packet has no file', async () => {
  expect((await exportWith(scratchFolder(), undefined)).refusal).toEqual({ code: 'case.export-not-saved' });
});

it('the page saves only once, and only where the operator chose', async () => {
  const { dialog, dialogs, senderFrame } = await launch(recordingStation().station);
  const filePath = join(scratchFolder(), 'file');
  dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
  const ticket = (await dialogs.chooseDestination({ name: 'file' }))!;
  const outcomes = [];
  for (const each of [filePath, ticket, ticket]) outcomes.push(await dialogs.save({ ticket: each, bytes }));
  expect(outcomes).toEqual([false, true, false]);
  senderFrame.url = 'file:///dropped.html';
  expect(await dialogs.chooseDestination({ name: 'file' })).toBeNull();
});

it('a folder or a file is chosen in the system’s dialog', async () => {
  const { dialog, dialogs } = await launch(recordingStation().station);
  const path = scratchFolder();
  dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [path] }).mockResolvedValueOnce({ filePaths: [] });
  expect(await dialogs.choosePath({ title: 'Folder', path })).toBe(path);
  expect(await dialogs.choosePath({ title: 'File', path: '', extension: '.efcd-backup' })).toBeNull();
  expect(dialog.showOpenDialog.mock.calls.map(([, options]) => options)).toMatchObject([
    { title: 'Folder', defaultPath: path, properties: ['openDirectory', 'createDirectory'] },
    { filters: [{ extensions: ['efcd-backup'] }], properties: ['openFile', 'dontAddToRecent'] },
  ]);
});
