import { randomUUID } from 'node:crypto';
import type { Case } from '../../../core/cases/case.ts';
import { summariseReply } from '../../../core/cases/dialogue/replies.ts';
import type { CaseEvent, EventOf } from '../../../core/cases/events.ts';
import { readTransaction } from '../../../core/nist/read.ts';
import type { FieldValue } from '../../../core/nist/transaction.ts';
import { reply } from '../../e2e/support/replies.ts';
import { valueOf } from '../../support/results.ts';
import { caseOf, tcnOf } from './cases.ts';

export const at = new Date().toISOString();
export const act = { at, operatorId: randomUUID() };
export const reviewed: CaseEvent = { kind: 'reviewed', ...act };

/** Items 4 to 10 of 2.8953. */
export const person = (surname: string, given: string, birth: string, sex: string) => [
  surname,
  given,
  '',
  '',
  '',
  birth,
  sex,
];
export const APPLICANT = person('COTE-EXEMPLE', 'ZOE', '19900412', 'F');
export const ALIAS = person('SPECIMEN', 'ANN', '19900000', 'F');
export const NEW_FILE = ['04', 'N', '400000000017'];

export function filed(bytes: Uint8Array, serial = 1): EventOf<'reply'> {
  const summary = summariseReply(valueOf(readTransaction(bytes)));
  return { kind: 'reply', at, tcn: tcnOf(serial), replyId: randomUUID(), summary };
}

export const sreBytes = (searches: FieldValue, more: Record<number, string> = {}) =>
  reply('SRE', tcnOf(1), { 875: 'Y', ...(searches.length > 0 && { 8953: searches }), ...more });

export const sre = (...content: Parameters<typeof sreBytes>) => filed(sreBytes(...content));

/** The applicant's enrolment, which was sent and then had these events. */
export function enrolment(...events: CaseEvent[]): Case {
  const sent = caseOf({ name: ['Côté-Exemple', 'Zoë'], fields: { SEX: [['F']] }, serial: 1 });
  return { ...sent, revision: sent.revision + events.length, events: [...sent.events, ...events] };
}
