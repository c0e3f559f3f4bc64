import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Case } from '../../../core/cases/case.ts';
import { ok } from '../../../core/result.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { createCatalogue } from '../../../core/worklist/catalogue.ts';
import { reconcile, type Progress } from '../../../core/worklist/reconcile.ts';
import { summaryOf } from '../../../core/worklist/summary.ts';
import { valueOf } from '../../support/results.ts';
import { caseOf } from './cases.ts';

function vaultOf(cases: Case[], damaged: string[] = []) {
  const asked: string[] = [];
  return {
    asked,
    listCases: () => Promise.resolve(ok(Object.fromEntries(cases.map(({ id, revision }) => [id, revision])))),
    readCases({ ids }: { ids: readonly string[] }) {
      asked.push(...ids);
      return Promise.resolve(
        ok({ cases: cases.filter(({ id }) => ids.includes(id) && !damaged.includes(id)), damaged }),
      );
    },
  };
}

const patient = { onProgress: () => Promise.resolve(), isWanted: () => true };
const casesOf = (length: number) =>
  Array.from({ length }, (_, index) => caseOf({ at: new Date(2e12 - index * 1000) }));

it('ends as the vault is, in memory and in its pages, having read only what differed', async () => {
  // A case's revision on either side, where 0 is absent.
  const revisions = fc.array(fc.record({ held: fc.nat(3), kept: fc.nat(3) }), { maxLength: 40 });
  await fc.assert(
    fc.asyncProperty(revisions, async (pairs) => {
      const all = casesOf(pairs.length);
      const at = (side: 'held' | 'kept') =>
        all
          .map((record, index) => ({ ...record, revision: pairs[index]![side] }))
          .filter(({ revision }) => revision > 0);
      const earlier = createCatalogue([]);
      earlier.put(at('held').map((each) => summaryOf(each, NO_UPDATES)));
      const stored = earlier.takeChangedPages();
      const catalogue = createCatalogue([...stored.values()].flat());
      const vault = vaultOf(at('kept'));

      valueOf(await reconcile(catalogue, vault, patient, NO_UPDATES));

      expect(catalogue.latestFirst()).toEqual(at('kept').map((each) => summaryOf(each, NO_UPDATES)));
      const rewritten = new Map([...stored, ...catalogue.takeChangedPages()]);
      expect(createCatalogue([...rewritten.values()].flat()).latestFirst()).toEqual(catalogue.latestFirst());
      expect(vault.asked).toHaveLength(pairs.filter(({ held, kept }) => kept > 0 && held !== kept).length);
    }),
  );
});

it('counts the cases restored and those that are damaged', async () => {
  const cases = casesOf(4);
  const outcome = await reconcile(
    createCatalogue([summaryOf(cases[0]!, NO_UPDATES)]),
    vaultOf(cases, [cases[1]!.id]),
    patient,
    NO_UPDATES,
  );
  expect(valueOf(outcome)).toEqual({ restored: 2, damaged: [cases[1]!.id] });
});

it('keeps what is saved while it runs', async () => {
  const [old, fresh] = casesOf(2);
  const catalogue = createCatalogue([]);
  const running = reconcile(catalogue, vaultOf([old!]), patient, NO_UPDATES);
  catalogue.put([summaryOf(fresh!, NO_UPDATES), summaryOf({ ...old!, revision: 2 }, NO_UPDATES)]);
  await running;
  catalogue.put([summaryOf(old!, NO_UPDATES)]);
  expect(catalogue.latestFirst().map(({ revision }) => revision)).toEqual([2, 1]);
});

it('reports progress, and stops at sign-out', async () => {
  const vault = vaultOf(casesOf(1200));
  const told: number[] = [];
  const onProgress = ({ done }: Progress) => Promise.resolve(void told.push(done));
  await reconcile(createCatalogue([]), vault, { onProgress, isWanted: () => told.length < 2 }, NO_UPDATES);
  expect(told).toEqual([0, 500]);
  expect(vault.asked).toHaveLength(500);
});
