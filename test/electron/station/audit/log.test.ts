import { randomBytes } from 'node:crypto';
import { appendFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { AuditRecord } from '../../../../core/audit/entries.ts';
import { openChainedLog } from '../../../../electron/station/audit/chained-log.ts';
import { searchLog } from '../../../../electron/station/audit/search.ts';
import { SEGMENT_ENTRIES } from '../../../../electron/station/audit/segments.ts';
import { verifyLog } from '../../../../electron/station/audit/verify.ts';
import { valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const key = randomBytes(32);

/** Each is dated before the last, as if the clock were set back every time. */
const records = (count: number): AuditRecord[] =>
  Array.from({ length: count }, (_, index) => ({
    at: new Date(2e12 - index * 1000).toISOString(),
    action: 'send',
    tcn: `tcn-${index + 1}.`,
  }));

async function logOf(count: number) {
  const folder = scratchFolder();
  const open = () => openChainedLog(folder, [key], () => new Date());
  const snapshot = valueOf(await open().append(records(count)));
  const segment = (number = 0) => join(folder, 'log', `00000${number}.log`);
  return {
    snapshot,
    segment,
    open,
    anchor: join(folder, 'anchor'),
    edit(change: (lines: string[]) => string[]) {
      writeFileSync(segment(), change(readFileSync(segment(), 'utf8').split(/(?<=\n)/)).join(''));
    },
    /** As the next run of the station finds it, once it has added an entry of its own. */
    verdict: async () => verifyLog(valueOf(await open().append(records(1)))),
  };
}

describe('verification', () => {
  it('passes an untouched log across runs and segments, whatever the clock did', async () => {
    const log = await logOf(SEGMENT_ENTRIES);
    expect(await log.verdict()).toMatchObject({ head: { sequence: SEGMENT_ENTRIES + 1 }, faults: [] });
  });

  it.each<[string, (lines: string[]) => string[], object]>([
    ['an edit', (lines) => lines.with(2, lines[2]!.replace('RUZDR', 'RUZDS')), { kind: 'altered', from: 3 }],
    ['a removal', (lines) => lines.toSpliced(1, 2), { kind: 'missing', from: 2, to: 3 }],
    ['a cut start', (lines) => lines.slice(1), { kind: 'missing', from: 1, to: 1 }],
    ['a cut end', (lines) => lines.slice(0, 3), { kind: 'missing', from: 4, to: 5 }],
    [
      'a cut within the last entry',
      (lines) => lines.with(4, lines[4]!.slice(0, 90)),
      { kind: 'missing', from: 5 },
    ],
    ['a swap', (lines) => lines.with(1, lines[2]!).with(2, lines[1]!), { kind: 'misplaced', from: 2 }],
    ['a repeat', (lines) => [...lines, lines[4]!], { kind: 'misplaced', from: 5 }],
    ['an insertion', (lines) => lines.toSpliced(2, 0, 'hello\n'), { kind: 'altered', from: 3 }],
  ])('finds %s, and still does after later entries', async (_name, change, fault) => {
    const log = await logOf(5);
    log.edit(change);
    await log.verdict();
    expect((await log.verdict()).faults).toContainEqual(expect.objectContaining(fault));
  });

  it.each([
    [0, 1, SEGMENT_ENTRIES],
    [1, SEGMENT_ENTRIES + 1, SEGMENT_ENTRIES + 3],
  ])('finds that file %i is gone', async (number, from, to) => {
    const log = await logOf(SEGMENT_ENTRIES + 3);
    rmSync(log.segment(number));
    expect((await log.verdict()).faults[0]).toEqual({ kind: 'missing', from, to });
  });

  it.each([
    ['removed', (path: string) => rmSync(path)],
    ['overwritten', (path: string) => writeFileSync(path, '{}')],
  ])('remembers that the anchor was %s', async (_name, spoil) => {
    const log = await logOf(5);
    log.edit((lines) => lines.slice(0, 3));
    spoil(log.anchor);
    await log.verdict();
    expect((await log.verdict()).faults).toEqual([{ kind: 'anchor-lost', from: 4, to: 4 }]);
  });
});

describe('after a failure', () => {
  it('drops a torn last write, and keeps whole entries that the anchor had not reached', async () => {
    const log = await logOf(2);
    const earlier = readFileSync(log.anchor);
    await log.open().append(records(2));
    writeFileSync(log.anchor, earlier);
    appendFileSync(log.segment(), `5 ${'a'.repeat(64)} RUZD\0\0`);
    expect(await log.verdict()).toMatchObject({ head: { sequence: 5 }, faults: [] });
  });

  it('writes what it could not with the next entry', async () => {
    const { open, segment } = await logOf(1);
    const log = open();
    await log.append([]);
    renameSync(segment(), `${segment()}.aside`);
    mkdirSync(segment());
    await expect(log.append(records(1))).rejects.toThrow(/EISDIR|EPERM/);
    rmSync(segment(), { recursive: true });
    renameSync(`${segment()}.aside`, segment());
    const verdict = await verifyLog(valueOf(await log.append(records(1))));
    expect(verdict).toMatchObject({ head: { sequence: 3 }, faults: [] });
  });
});

describe('searching', () => {
  it('pages from the end, giving each entry once', async () => {
    const { snapshot } = await logOf(SEGMENT_ENTRIES + 10);
    const first = await searchLog(snapshot, { filter: {}, limit: 1005 });
    const second = await searchLog(snapshot, { filter: {}, limit: 1005, before: first.next });
    expect([...first.entries, ...second.entries].map(({ tcn }) => tcn).reverse()).toEqual(
      records(SEGMENT_ENTRIES + 10).map(({ tcn }) => tcn),
    );
    expect(second.next).toBeUndefined();
  });

  it('breaks off a long search, and goes on from there', async () => {
    const { snapshot } = await logOf(5 * SEGMENT_ENTRIES + 1);
    const query = { filter: { text: `TCN-${SEGMENT_ENTRIES}.` }, limit: 5 };
    const first = await searchLog(snapshot, query);
    expect(first.entries).toEqual([]);
    const second = await searchLog(snapshot, { ...query, before: first.next });
    expect(second.entries.map(({ sequence }) => sequence)).toEqual([SEGMENT_ENTRIES]);
  });

  it('filters by period, kind and refusal', async () => {
    const { snapshot } = await logOf(5);
    const found = async (filter: object) =>
      (await searchLog(snapshot, { filter, limit: 9 })).entries.map(({ sequence }) => sequence);
    expect(await found({ since: records(5)[3]!.at, until: records(5)[1]!.at, category: 'sends' })).toEqual([
      4, 3,
    ]);
    expect(await found({ category: 'views' })).toEqual([]);
    expect(await found({ onlyRefused: true })).toEqual([]);
  });
});
