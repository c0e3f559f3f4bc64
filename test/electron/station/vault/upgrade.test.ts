import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { attentionOf } from '../../../../core/cases/attention.ts';
import { searchResultOf } from '../../../../core/cases/dialogue/search-result.ts';
import { NO_UPDATES } from '../../../../core/rules/tables/editions.ts';
import { attachmentStore, replyName } from '../../../../electron/station/vault/attachment-store.ts';
import { casePath, caseStore, indexCases } from '../../../../electron/station/vault/case-store.ts';
import { sealedFolder } from '../../../../services/disk/sealed-folder.ts';
import {
  ALIAS,
  APPLICANT,
  enrolment,
  filed,
  NEW_FILE,
  reviewed,
  sreBytes,
} from '../../../core/worklist/histories.ts';
import { valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';

/** Stores an enrolment as 0.1.0 did: in version 1, with one letter for each SRE, and reviewed. */
async function storedByFirstRelease(...replies: { letter: string; bytes: Uint8Array }[]) {
  const root = scratchFolder();
  const folder = sealedFolder(root, randomBytes(32));
  const events = replies.map(({ letter }) => ({
    ...filed(sreBytes([])),
    summary: { type: 'SRE', isForeign: false, errors: [], result: letter },
  }));
  const record = enrolment(...events, reviewed);
  await folder.write(casePath(record.id, record.revision), JSON.stringify({ version: 1, ...record }));
  for (const [index, { replyId }] of events.entries())
    await attachmentStore(folder).write(record.id, replyName(replyId), replies[index]!.bytes);
  const store = caseStore(folder, await indexCases(root));
  return { store, read: async () => valueOf(await store.read(record.id))! };
}

const criminal = ['01', 'I', '123456A', ...APPLICANT];

it('brings back a criminal match that 0.1.0 called unsuitable, until it is reviewed anew', async () => {
  const bytes = sreBytes([['01', 'I', '123456A', ...ALIAS], ['02', 'U'], NEW_FILE], { 8071: 'CALL US' });
  const { store, read } = await storedByFirstRelease({ letter: 'U', bytes });
  const opened = await read();
  expect(searchResultOf(opened, NO_UPDATES)).toMatchObject({
    matches: [{ kind: 'criminal', fileNumber: '123456A', identity: { surname: 'SPECIMEN' } }],
    replies: [{ summary: { action: 'CALL US' } }],
  });
  expect(attentionOf(opened, NO_UPDATES)).toBe('other-identity');

  await store.write({ ...opened, revision: opened.revision + 1 });
  expect(attentionOf(await read(), NO_UPDATES)).toBe('other-identity');
  await store.write({ ...opened, revision: opened.revision + 2, events: [...opened.events, reviewed] });
  expect(attentionOf(await read(), NO_UPDATES)).toBeUndefined();
});

it('brings back a match that a later SRE hid', async () => {
  const { read } = await storedByFirstRelease(
    { letter: 'I', bytes: sreBytes([criminal]) },
    { letter: 'U', bytes: sreBytes([['04', 'U']]) },
  );
  expect(attentionOf(await read(), NO_UPDATES)).toBe('identified');
});

it.each([
  ['I', sreBytes([criminal, NEW_FILE]), 'identified'],
  ['U', sreBytes([['04', 'U']]), 'unsuitable'],
  ['I', Buffer.from('no longer a reply'), 'identified'],
])('lets the review stand of a result that 0.1.0 showed as %s', async (letter, bytes, outcome) => {
  const opened = await (await storedByFirstRelease({ letter, bytes })).read();
  expect([searchResultOf(opened, NO_UPDATES)?.outcome, attentionOf(opened, NO_UPDATES)]).toEqual([
    outcome,
    undefined,
  ]);
});
