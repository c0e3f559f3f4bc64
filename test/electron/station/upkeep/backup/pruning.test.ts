import { expect, test } from 'vitest';
import { lastSoundCopies } from '../../../../../electron/station/upkeep/backup/pruning.ts';

test.each<[string, Record<string, string[]>, string, string[]]>([
  ['nothing when all is sound', { a: ['x'], b: [], c: [], d: [] }, '', []],
  ['one backup for each item', { a: [], b: [], c: ['x'], d: ['x', 'y'] }, '', ['b', 'c']],
  ['an earlier one too if that does not read back', { a: [], b: [], c: [], d: ['x'] }, 'c', ['b', 'c']],
  [
    'a print that went missing before its case was damaged',
    { a: [], b: [], c: ['test/attachments/1/x', 'y'], d: ['test/cases/1'] },
    '',
    ['b', 'c'],
  ],
  ['all that were never checked', { c: ['x'], d: ['x'] }, '', ['a', 'b']],
])('pruning spares %s', async (_name, unsoundIn, broken, expected) => {
  const spared = await lastSoundCopies(['a', 'b', 'c', 'd'], unsoundIn, async (path) => path !== broken);
  expect([...spared].sort()).toEqual(expected);
});
