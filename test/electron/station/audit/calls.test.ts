import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import type { Host } from '../../../../core/host.ts';
import { valueOf } from '../../../support/results.ts';
import { filesIn, scratchFolder } from '../../../support/scratch.ts';
import { administrator, draftOf, flatImport, signedIn, start } from '../harness.ts';
import { submittingStation, fakeLink, resultFor } from '../outbox/submitting-station.ts';

const entriesOf = async (host: Host) =>
  valueOf(await host.readAudit({ filter: {}, limit: 100 })).entries.reverse();

it('records the work on a case, but not autosaves, the worklist or the applicant', async () => {
  const { host, caseId } = await signedIn();
  for (const surname of ['Secr', 'Secretname'])
    valueOf(await host.saveDraft({ caseId, draft: draftOf(surname) }));
  await host.listCases();
  await host.readCases({ ids: [caseId] });
  const { imageId } = valueOf(await host.importFlat(flatImport(caseId)));
  await host.readImage({ caseId, imageId });
  await host.readImage({ caseId, imageId });
  await host.notePrint({ caseId, sheet: 'receipt' });
  await host.recallPacket({ caseId });
  await host.discardDraft({ caseId });

  const entries = await entriesOf(host);
  expect(entries.map(({ action, refusal }) => refusal ?? action)).toEqual([
    'set-up',
    'sign-in',
    'open-case',
    'import-image',
    'view-case',
    'print',
    'post.cannot-recall',
    'discard-draft',
  ]);
  for (const entry of entries.slice(2))
    expect(entry).toMatchObject({ caseId, mode: 'production', operator: { name: administrator.name } });
  expect(JSON.stringify(entries)).not.toContain('Secr');
  expect(valueOf(await host.verifyAudit()).faults).toEqual([]);
});

it('chains failed sign-ins at the next good one, and never keeps what was typed', async () => {
  const { dataDir, close } = await signedIn();
  await close();
  const { host } = await start(dataDir);
  await host.signIn({ username: 'JExemple', password: 'wrong' });
  await host.signIn({ username: 'typed-in-the-wrong-box', password: '' });
  const stored = [...filesIn(join(dataDir, 'audit')).values()].join();
  expect(stored).toContain('sign-in');
  expect(stored).not.toMatch(/exemple|wrong-box/i);

  valueOf(await host.signIn(administrator));
  const entries = await entriesOf(host);
  const [known, unknown, good] = entries.slice(-3);
  expect([known, unknown, good].map((entry) => entry?.refusal !== undefined)).toEqual([true, true, false]);
  expect(known!.details!.account).toBe(good!.details!.account);
  expect(unknown!.details!.account).not.toBe(good!.details!.account);
  expect(JSON.stringify(entries)).not.toContain('wrong-box');
  expect(filesIn(join(dataDir, 'audit', 'waiting')).size).toBe(0);
});

it('records a lock once, and each try at unlocking', async () => {
  const { host } = await signedIn();
  await host.lock();
  await host.unlock({ password: 'wrong' });
  valueOf(await host.unlock(administrator));
  const entries = (await entriesOf(host)).slice(2);
  expect(entries.map(({ action, refusal }) => [action, refusal !== undefined])).toEqual([
    ['lock', false],
    ['unlock', true],
    ['unlock', false],
  ]);
});

it('records a send that ends after sign-out, and its reply, in the name of no operator', async () => {
  const link = fakeLink();
  let release: (() => void) | undefined;
  link.send = async (packet, onCommit) => {
    await new Promise<void>((resolve) => (release = resolve));
    return link.deliver(packet, onCommit);
  };
  const { host, submit, exchange } = await submittingStation(link);
  const { caseId, tcn } = await submit('IMM');
  await vi.waitFor(() => expect(release).toBeDefined(), 5000);
  await host.signOut();
  release!();
  await vi.waitFor(() => expect(link.sent).toHaveLength(1), 5000);
  valueOf(await host.signIn(administrator));
  link.mailbox.push(resultFor(tcn));
  await exchange();

  const entries = (await entriesOf(host)).filter((entry) => entry.tcn === tcn && entry.caseId === caseId);
  expect(entries.map(({ action, operator }) => [action, operator?.name])).toEqual([
    ['build', administrator.name],
    ['send', undefined],
    ['receive', undefined],
  ]);
});

it('leaves no trace of training', async () => {
  const { host, dataDir } = await start(scratchFolder());
  valueOf(await host.startTraining({ language: 'en' }));
  valueOf(await host.saveDraft({ caseId: crypto.randomUUID(), draft: draftOf('Sample') }));
  await host.signOut();
  expect(existsSync(join(dataDir, 'audit'))).toBe(false);
});
