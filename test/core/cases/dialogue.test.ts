import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attentionOf, awaitingSince, isOverdue } from '../../../core/cases/attention.ts';
import { eventsOf, latestPacket } from '../../../core/cases/case.ts';
import {
  canRecall,
  canReopen,
  canRequeue,
  dcnToReuse,
  statusOf,
} from '../../../core/cases/dialogue/dialogue.ts';
import { keepsDcn } from '../../../core/cases/dialogue/replies.ts';
import type { Draft } from '../../../core/cases/draft.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import type { ReplySummary } from '../../../core/cases/reply-summary.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';

const at = '2030-01-01T00:00:00.000Z';
const act = { at, operatorId: 'officer' };
const built = (tcn: string, dcn = 'D'): CaseEvent => ({ kind: 'packet-built', ...act, tcn, dcn });
const reviewed: CaseEvent = { kind: 'reviewed', ...act };
const unknown: CaseEvent = { kind: 'send-unknown', at, tcn: '1' };

function reply(tcn: string, details: Partial<ReplySummary>): CaseEvent {
  const summary = { type: 'ACKT', isForeign: false, errors: [], ...details };
  return { kind: 'reply', at, tcn, replyId: 'reply', summary };
}

function caseOf(events: CaseEvent[], type: Draft['type'] = 'IMM') {
  return { events, draft: { type, fields: {}, missing: [], flats: [], setAside: [], overrides: [] } };
}

const summaries = fc.record({ type: fc.constantFrom('ACKT', 'SRE', 'ERRT'), isForeign: fc.boolean() });

it('reaches the same status whatever the order of replies, with repeats and late ones among them', () => {
  const arrivals = fc.array(summaries, { maxLength: 5 }).chain((list) => {
    const replies = list.map((summary) => reply('2', summary));
    const late = list.map(() => reply('1', { type: 'SRE' }));
    const all = [...replies, ...replies, ...late, { kind: 'sent', at, tcn: '2', by: 'mail' } as const];
    return fc.tuple(fc.constant(list), fc.shuffledSubarray(all, { minLength: all.length }));
  });
  fc.assert(
    fc.property(arrivals, ([list, shuffled]) => {
      const has = (type: string) => list.some((each) => each.type === type && !each.isForeign);
      const otherwise = list.length > 0 ? 'acknowledged' : 'sent';
      const expected = has('SRE') ? 'answered' : has('ERRT') ? 'rejected' : otherwise;
      expect(statusOf({ events: [built('1'), built('2'), ...shuffled] })).toBe(expected);
    }),
  );
});

const STEPS = [
  'build',
  'send',
  'lose',
  'refuse',
  'requeue',
  'recall',
  'reject',
  'duplicate',
  'foreign',
  'reopen',
];
const duplicates = { duplicateDcnCodes: ['DUP'] };

/** What a step adds, if the state machine allows it. */
function eventFor(step: string, events: CaseEvent[]): CaseEvent | false {
  const record = { events };
  const status = statusOf(record);
  const tcn = latestPacket(record)?.tcn ?? '';
  const error = (code: string, isForeign: boolean) =>
    status === 'sent' && reply(tcn, { type: 'ERRT', isForeign, errors: [{ code, message: '' }] });
  const outcomes: Record<string, CaseEvent | false> = {
    build: status === 'draft' && built(`T${events.length}`, dcnToReuse(record) ?? `D${events.length}`),
    send: status === 'queued' && { kind: 'sent', at, tcn, by: 'mail' },
    lose: status === 'queued' && { kind: 'send-unknown', at, tcn },
    refuse: status === 'queued' && { kind: 'bounced', at, tcn, reason: { code: 'refused' } },
    requeue: canRequeue(record) && { kind: 'requeued', ...act, tcn },
    recall: canRecall(record) && { kind: 'recalled', ...act, tcn },
    reject: error('IMG70', false),
    duplicate: error('DUP', false),
    foreign: error('IMG70', true),
    reopen: canReopen(record) && { kind: 'reopened', ...act, keepsDcn: keepsDcn(record, duplicates, false) },
  };
  return outcomes[step]!;
}

it('never rebuilds a packet that the RCMP holds, and changes the DCN exactly after a duplicate', () => {
  const walks = fc.array(fc.constantFrom(...STEPS), { minLength: 150, maxLength: 200 });
  fc.assert(
    fc.property(walks, (steps) => {
      const events: CaseEvent[] = [];
      for (const step of steps) events.push(...[eventFor(step, events) || []].flat());
      const packets = eventsOf({ events }, 'packet-built');
      for (const [index, next] of packets.slice(1).entries()) {
        const { tcn, dcn } = packets[index]!;
        const own = { events: events.filter((event) => 'tcn' in event && event.tcn === tcn) };
        const rejection = eventsOf(own, 'reply').find(({ summary }) => !summary.isForeign)?.summary;
        expect(rejection !== undefined).toBe(eventsOf(own, 'sent').length > 0);
        expect(next.dcn !== dcn).toBe(rejection?.errors[0]?.code === 'DUP');
      }
    }),
  );
});

it('does not recall a packet that waits for a second try', () => {
  expect(canRecall({ events: [built('1')] })).toBe(true);
  expect(canRecall({ events: [built('1'), unknown, { kind: 'requeued', ...act, tcn: '1' }] })).toBe(false);
});

it.each([
  ['SRE', 'N', undefined],
  ['SRE', 'I', 'identified'],
  ['SRE', 'U', 'unsuitable'],
  ['SRV', 'I', undefined],
  ['SRV', 'N', 'not-matched'],
  ['SRV', 'X', 'not-matched'],
  ['ERRV', undefined, 'rejected'],
])('%s %s needs attention until it is reviewed: %s', (type, result, attention) => {
  const events = [built('1'), reply('1', { type, result })];
  expect(attentionOf(caseOf(events), NO_UPDATES)).toBe(attention);
  expect(
    attentionOf(caseOf([...events, reviewed, reply('1', { type: 'ACKT' })]), NO_UPDATES),
  ).toBeUndefined();
});

it('wants attention for a result that comes after its packet was replaced', () => {
  const events = [built('1'), built('2'), reply('1', { type: 'SRE', result: 'N' })];
  expect([events, [...events, reviewed]].map((each) => attentionOf(caseOf(each), NO_UPDATES))).toEqual([
    'earlier-result',
    undefined,
  ]);
});

it('lets an undelivered verification be dismissed, but not an enrolment', () => {
  expect(attentionOf(caseOf([built('1'), unknown, reviewed], 'VER'), NO_UPDATES)).toBeUndefined();
  expect(attentionOf(caseOf([built('1'), unknown, reviewed], 'IMM'), NO_UPDATES)).toBe('unknown');
});

it('counts a verification overdue in seconds, and the rest in hours', () => {
  const since = awaitingSince(caseOf([built('1'), reply('1', { type: 'ACKT' })], 'IMM'));
  const after = (seconds: number) => new Date(Date.parse(at) + seconds * 1000);
  expect([60, 61].map((s) => isOverdue('VER', since, after(s), DEFAULT_SETTINGS))).toEqual([false, true]);
  expect([61, 86_401].map((s) => isOverdue('IMM', since, after(s), DEFAULT_SETTINGS))).toEqual([false, true]);
  expect(awaitingSince(caseOf([built('1'), reply('1', { type: 'SRE' })], 'IMM'))).toBeUndefined();
});
