import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sealedFolder } from '../../../services/disk/sealed-folder.ts';
import { quotaLeft, spendQuota } from '../../../services/partners/quotas.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { partnerOf } from './support.ts';

function ledger() {
  const [root, key] = [scratchFolder(), randomBytes(32)];
  const vault = () => sealedFolder(root, key);
  const spending = vault();
  const partner = partnerOf({ quotas: { two: 2, none: 0 } });
  return {
    path: vault().pathOf(`quotas/${partner.id}`),
    spend: (at: string, category = 'two') => spendQuota(spending, partner, category, new Date(at)),
    left: async (at: string, category = 'two', who = partner) =>
      valueOf(await quotaLeft(vault(), who, category, new Date(at))),
  };
}

test('a quota is kept by partner, category and UTC day, even against requests made together', async () => {
  const { spend, left } = ledger();
  const tries = await Promise.all([1, 2, 3].map(() => spend('2026-03-02')));
  expect(tries.map((each) => (each.ok ? each.value : each.error.code))).toEqual([
    1,
    0,
    'partners.quota-spent',
  ]);
  expect(await left('2026-03-02T23:59Z')).toBe(0);
  expect(await left('2026-03-03')).toBe(2);
  expect(await left('2026-03-02', 'two', partnerOf({ quotas: { two: 2 } }))).toBe(2);
  expect(await left('2026-03-02', 'undeclared')).toBe(Infinity);
  expect((await spend('2026-03-02', 'none')).ok).toBe(false);
});

test('a clock set back earns nothing, nor does putting it right again', async () => {
  const { spend, left } = ledger();
  await spend('2026-03-02');
  expect(valueOf(await spend('2026-03-01'))).toBe(0);
  expect(await left('2026-02-25')).toBe(0);
  expect(await left('2001-01-01')).toBe(0);
  expect(await left('2026-03-02')).toBe(0);
  expect(await left('2026-03-03')).toBe(2);
});

test('a clock that was years ahead does not stop requests for years', async () => {
  const { spend, left } = ledger();
  await spend('2036-03-02');
  await spend('2036-03-02');
  expect((await spend('2026-03-02')).ok).toBe(false);
  expect(await left('2026-03-03')).toBe(2);
});

test('a damaged count is an error, not a fresh start', async () => {
  const { spend, path } = ledger();
  await spend('2026-03-02');
  writeFileSync(path, 'damaged');
  expect(errorOf(await spend('2026-03-02')).params).toMatchObject({ path });
});
