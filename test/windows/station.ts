// `efcd serve` on Windows Node, driven over its socket as the page drives it.

import { mkdirSync } from 'node:fs';
import { expect, vi } from 'vitest';
import { statusOf } from '../../core/cases/dialogue/dialogue.ts';
import { purgeWholeFile } from '../../core/cases/editing/amendment.ts';
import { newDraft } from '../../core/cases/editing/new-draft.ts';
import { DEFAULT_TRANSPORT } from '../../core/station/transport/settings.ts';
import { ACCOUNT, SETTINGS } from '../crash/test-station.ts';
import { connectTo } from '../electron/shells/main-job.ts';
import { valueOf } from '../support/results.ts';
import { windowsPath, type WindowsPc } from './wine.ts';

export const PATIENTLY = { timeout: 180_000, interval: 200 };

export const blankDraft = (type: 'IMM' | 'IMP') =>
  newDraft(type, { operator: ACCOUNT, settings: SETTINGS, language: 'en', now: new Date() });

export async function serve(pc: WindowsPc, dataDir = 'data') {
  const { output, ended, kill } = pc.start('serve', '--no-open', '--port', '0', '--data-dir', dataDir);
  let hasEnded = false;
  void ended.then(() => (hasEnded = true));
  await vi.waitUntil(() => hasEnded || output().stdout.includes('\n'), PATIENTLY);
  expect(output().stdout, output().stderr).toMatch(/^http:/);
  const { host } = await connectTo(new URL(output().stdout.trim()));
  const readCase = async (id: string) => valueOf(await host.readCases({ ids: [id] })).cases[0]!;

  return {
    host,
    kill,
    readCase,
    statusOf: async (caseId: string) => statusOf(await readCase(caseId)),
    async setUp() {
      valueOf(await host.setUp({ administrator: ACCOUNT, settings: SETTINGS }));
      valueOf(await host.signIn(ACCOUNT));
    },
    connectFolders: async () => {
      const folder = { outgoing: folderFor(pc, 'outgoing'), incoming: folderFor(pc, 'incoming') };
      const settings = { ...DEFAULT_TRANSPORT, kind: 'folder', folder } as const;
      valueOf(await host.saveTransport({ settings, secrets: {} }));
    },
    /** A draft that needs no prints. */
    async savePurge() {
      const caseId = crypto.randomUUID();
      const blank = blankDraft('IMP');
      const draft = purgeWholeFile({ ...blank, fields: { ...blank.fields, IID: [['100000000042']] } });
      valueOf(await host.saveDraft({ caseId, draft }));
      return caseId;
    },
  };
}

/** Makes the folder, and gives it as an administrator would type it. */
export function folderFor(pc: WindowsPc, name: string) {
  mkdirSync(pc.pathOf(name), { recursive: true });
  return windowsPath(pc.pathOf(name));
}
