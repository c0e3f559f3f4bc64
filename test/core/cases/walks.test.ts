// Random histories, in which any packet that may have left can be answered at any later time.

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attentionOf, canReview, canSendAgain } from '../../../core/cases/attention.ts';
import { latestPacket, type Case } from '../../../core/cases/case.ts';
import {
  canAbandon,
  canRecall,
  canReopen,
  isOvertaken,
  statusOf,
} from '../../../core/cases/dialogue/dialogue.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import { isSettled } from '../../../core/cases/retention/policy.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';

const at = '2030-01-01T00:00:00.000Z';
const act = { at, operatorId: 'officer' };
const LONG_AFTER = new Date('2031-01-01');
const TYPES = ['IMM', 'VER', 'pruem'] as const;

const tries = ({ events }: Case) =>
  events.flatMap((event) => (event.kind === 'sent' || event.kind === 'send-unknown' ? [event.tcn] : []));

/** All that could happen next. */
function nextEvents(record: Case): CaseEvent[] {
  const status = statusOf(record);
  const tcn = latestPacket(record)?.tcn ?? '';
  const partner = record.draft.request && { id: 'partner', identifier: 'FR/LYON' };
  const mayLeave = status === 'queued' && !isOvertaken(record);
  const reply = (to: string, type: string, result?: string): CaseEvent => {
    const summary = { type, isForeign: false, errors: [], result };
    return { kind: 'reply', at, tcn: to, replyId: '', summary };
  };
  const possible: (CaseEvent | false)[] = [
    status === 'draft' && { kind: 'packet-built', ...act, tcn: `T${record.events.length}`, partner },
    mayLeave && { kind: 'sent', at, tcn, by: 'mail' },
    mayLeave && { kind: 'send-unknown', at, tcn },
    status === 'queued' && { kind: 'bounced', at, tcn, reason: { code: 'refused' } },
    canSendAgain(record, LONG_AFTER, DEFAULT_SETTINGS) && { kind: 'requeued', ...act, tcn },
    canRecall(record) && { kind: 'recalled', ...act, tcn },
    canReopen(record) && { kind: 'reopened', ...act, keepsDcn: true },
    canAbandon(record) && { kind: 'abandoned', ...act },
    canReview(record, NO_UPDATES) && { kind: 'reviewed', ...act },
    ...[...new Set(tries(record))].flatMap((to) => [
      ...['ERRT', 'ERRT', 'ERRT', 'ACKT'].map((type) => reply(to, type)),
      reply(to, 'SRE', 'N'),
      reply(to, 'SRE', 'I'),
    ]),
  ];
  return possible.filter((event) => event !== false);
}

/** A walk with a step at which `holds` does not, or null. */
function atEveryStep(holds: (before: Case, event: CaseEvent, after: Case) => boolean) {
  const choices = fc.array(fc.nat(9999), { minLength: 25, maxLength: 25 });
  const walk = fc.property(fc.constantFrom(...TYPES), fc.noBias(choices), (type, steps) => {
    const draft = { type, fields: {}, request: type === 'pruem' ? { type: 'CPS' } : undefined };
    let before = { draft, events: [] } as unknown as Case;
    return steps.every((choice) => {
      const events = nextEvents(before);
      const event = events[choice % events.length]!;
      const after = { ...before, events: [...before.events, event] };
      const isRight = holds(before, event, after);
      before = after;
      return isRight;
    });
  });
  return fc.check(walk, { numRuns: 500, endOnFailure: true }).counterexample;
}

const isResult = (event: CaseEvent) => event.kind === 'reply' && event.summary.type === 'SRE';

it('lets no result pass unseen: it answers its case, or the case needs attention', () => {
  const counterexample = atEveryStep(
    (_, event, after) =>
      !isResult(event) || statusOf(after) === 'answered' || !!attentionOf(after, NO_UPDATES),
  );
  expect(counterexample).toBeNull();
});

it('keeps an enrolment’s match in front of everything else until it is reviewed', () => {
  const counterexample = atEveryStep((_before, _event, after) => {
    const match = after.events.findLastIndex((each) => each.kind === 'reply' && each.summary.result === 'I');
    const isOpen = match > after.events.findLastIndex(({ kind }) => kind === 'reviewed');
    return after.draft.type !== 'IMM' || !isOpen || attentionOf(after, NO_UPDATES) === 'identified';
  });
  expect(counterexample).toBeNull();
});

it('lets nothing but sending, abandoning or a result end a correction', () => {
  const counterexample = atEveryStep((before, event, after) => {
    const isCorrecting =
      event.kind === 'reopened' ||
      (statusOf(before) === 'draft' &&
        !!attentionOf(before, NO_UPDATES) &&
        before.events.findLast(({ kind }) => kind === 'reopened' || kind === 'recalled')?.kind ===
          'reopened');
    return !isCorrecting || statusOf(after) !== 'draft' || !!attentionOf(after, NO_UPDATES);
  });
  expect(counterexample).toBeNull();
});

it('sends nothing after a result, unless an officer has queued it since', () => {
  const counterexample = atEveryStep(({ events }, { kind }) => {
    const queued = events.findLastIndex((each) => ['packet-built', 'requeued'].includes(each.kind));
    return !['sent', 'send-unknown'].includes(kind) || events.findLastIndex(isResult) < queued;
  });
  expect(counterexample).toBeNull();
});

it('keeps an answered case answered, and lets only a result change an abandoned one', () => {
  const counterexample = atEveryStep((before, event, after) => {
    const [was, is] = [statusOf(before), statusOf(after)];
    const isClosed = was === 'answered' || was === 'abandoned';
    return !isClosed || is === was || (is === 'answered' && isResult(event));
  });
  expect(counterexample).toBeNull();
});

it('recalls from the outbox no packet that may have left', () => {
  const counterexample = atEveryStep((before, event) => {
    if (event.kind !== 'recalled' || statusOf(before) !== 'queued') return true;
    return !tries(before).includes(event.tcn);
  });
  expect(counterexample).toBeNull();
});

it('gives retention no case that has yet to leave, and no enrolment that awaits its result', () => {
  const counterexample = atEveryStep((_before, _event, after) => {
    const open = after.draft.type === 'VER' ? [] : ['sent', 'acknowledged', 'unknown', 'bounced'];
    return !isSettled(after, NO_UPDATES) || !['draft', 'queued', ...open].includes(statusOf(after));
  });
  expect(counterexample).toBeNull();
});
