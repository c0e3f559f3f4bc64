import { describe, expect, it } from 'vitest';
import type { Case } from '../../../core/cases/case.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';
import { selectCases, type Criteria } from '../../../core/worklist/select.ts';
import { summaryOf } from '../../../core/worklist/summary.ts';
import { caseOf, dcnOf, tcnOf } from './cases.ts';

const now = new Date(2026, 11, 20, 12);
const minutesAgo = (minutes: number) => new Date(now.getTime() - minutes * 60_000);

function select(cases: Case[], criteria: Partial<Criteria> = {}) {
  const selection = selectCases(
    cases.map((each) => summaryOf(each, NO_UPDATES)),
    { query: '', filter: 'all', ...criteria },
    now,
    DEFAULT_SETTINGS,
  );
  return { ...selection, names: selection.cases.map(({ name }) => name) };
}

describe('search', () => {
  const rejected = caseOf({ serial: 710, reply: { type: 'ERRT' }, at: new Date(2026, 1, 3, 23, 30) });
  const second = caseOf({
    name: ['Côté-O’Brien', 'Zoë', 'Marie Ève'],
    serial: 711,
    reply: { type: 'SRE', result: 'N', fileNumber: '400000000017' },
    at: new Date(2026, 7, 1, 12),
  });
  const zoe = { ...second, events: [...rejected.events, ...second.events.slice(1)] };
  const other = caseOf({ name: ['Escote', 'Omar'], birth: '1985/1/2', serial: 5, at: now });

  it.each([
    'cote',
    'ZOË côté',
    'eve  mar, CÔT',
    "o'brien",
    'obrien',
    'brien',
    tcnOf(711),
    tcnOf(710).toLowerCase(),
    '000711',
    dcnOf(711),
    '4000 0000 0017',
    '4000-0000-0017',
    '1990-04-12',
    '1990/4/12',
    '19900412',
    '1990-04',
    'zoe 1990',
    '1990-04-12 400000000017',
    'April 12, 1990',
    '12 avril 1990',
    '1er août 2026',
    '3 févr. 2026',
    '2026-02-03',
  ])('finds one case by “%s”', (query) => {
    expect(select([zoe, other], { query }).names).toEqual(["COTE-O'BRIEN, ZOE MARIE EVE"]);
  });

  it.each(['zoe omar', '1990-04-13', '1990-12-04', tcnOf(712), '李', 'zoe (x*'])(
    'finds none by “%s”',
    (query) => {
      expect(select([zoe, other], { query }).names).toEqual([]);
    },
  );

  it('finds an amended case by either name, and shows the new one', () => {
    const amendment = {
      kind: 'amended' as const,
      at: now.toISOString(),
      byCaseId: other.id,
      fields: { NAME: [['Roy', 'Zoë']] },
    };
    const amended = { ...zoe, events: [...zoe.events, amendment] };
    for (const query of ['roy', 'cote']) expect(select([amended], { query }).names).toEqual(['ROY, ZOE']);
  });

  it('finds a verification by the file number that was typed', () => {
    const verification = caseOf({ type: 'VER', fields: { IID: [['4000 0000 0017']] } });
    expect(select([verification, other], { query: '400000000017' }).cases).toMatchObject([
      { id: verification.id },
    ]);
  });
});

describe('the worklist', () => {
  const cases = [
    caseOf({ name: ['Draft'], at: now }),
    caseOf({ name: ['Waiting'], serial: 1, at: minutesAgo(5) }),
    caseOf({ name: ['Traveller'], type: 'VER', serial: 2, at: minutesAgo(5) }),
    caseOf({ name: ['Done'], serial: 3, reply: { type: 'SRE', result: 'N' }, at: minutesAgo(9000) }),
    caseOf({ name: ['Late'], serial: 4, reply: { type: 'ACKT' }, at: minutesAgo(9000) }),
    caseOf({ name: ['Rejected'], serial: 5, reply: { type: 'ERRT' }, at: minutesAgo(9999) }),
  ];

  it('puts what needs attention first, and then what is overdue', () => {
    expect(select(cases).names).toEqual(['REJECTED', 'TRAVELLER', 'LATE', 'DRAFT', 'WAITING', 'DONE']);
  });

  it('counts for every filter, within the type chosen', () => {
    const { names, counts } = select(cases, { filter: 'awaiting', type: 'IMM' });
    expect(names).toEqual(['LATE', 'WAITING']);
    expect(counts).toEqual({
      all: 5,
      attention: 1,
      overdue: 1,
      draft: 1,
      outgoing: 0,
      awaiting: 2,
      rejected: 1,
      answered: 1,
    });
  });

  it('does not offer to discard a draft that the RCMP has seen', () => {
    const rejected = cases.at(-1)!;
    const reopening = {
      kind: 'reopened' as const,
      at: now.toISOString(),
      operatorId: rejected.id,
      keepsDcn: true,
    };
    const reopened = summaryOf({ ...rejected, events: [...rejected.events, reopening] }, NO_UPDATES);
    expect(reopened).toMatchObject({ status: 'draft', isDiscardable: undefined });
    expect(summaryOf(cases[0]!, NO_UPDATES).isDiscardable).toBe(true);
  });

  it('offers to discard a packet that never left, once it is recalled', () => {
    const draft = cases[0]!;
    const act = { at: now.toISOString(), operatorId: draft.id, tcn: '1' };
    const after = (...kinds: ('packet-built' | 'recalled')[]) =>
      summaryOf({ ...draft, events: kinds.map((kind) => ({ kind, ...act })) }, NO_UPDATES).isDiscardable;
    expect([after('packet-built'), after('packet-built', 'recalled')]).toEqual([undefined, true]);
  });
});
