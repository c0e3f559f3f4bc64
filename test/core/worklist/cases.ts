import { randomUUID } from 'node:crypto';
import type { Case } from '../../../core/cases/case.ts';
import type { Draft } from '../../../core/cases/draft.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import type { ReplySummary } from '../../../core/cases/reply-summary.ts';

const operatorId = randomUUID();

export const tcnOf = (serial: number) => `ON12345${String(serial).padStart(12, '0')}`;
export const dcnOf = (serial: number) => `1263549${String(serial).padStart(10, '0')}105`;

interface Recipe {
  name?: string[];
  birth?: string;
  type?: Draft['type'];
  fields?: Draft['fields'];
  at?: Date;
  /** With one, the case has been sent. */
  serial?: number;
  reply?: Pick<ReplySummary, 'type'> & Partial<ReplySummary>;
}

/** A made-up case, as far along as its recipe says. */
export function caseOf({
  name,
  birth = '1990-04-12',
  type = 'IMM',
  fields,
  serial,
  reply,
  ...when
}: Recipe): Case {
  const at = (when.at ?? new Date()).toISOString();
  const events: CaseEvent[] = [{ kind: 'opened', at, operatorId }];
  if (serial !== undefined) {
    const tcn = tcnOf(serial);
    events.push(
      { kind: 'packet-built', at, operatorId, tcn, dcn: dcnOf(serial) },
      { kind: 'sent', at, tcn, by: 'mail' },
    );
    if (reply)
      events.push({
        kind: 'reply',
        at,
        tcn,
        replyId: randomUUID(),
        summary: { isForeign: false, errors: [], ...reply },
      });
  }
  const person = name && { NAME: [name], DOB: [[birth]] };
  const draft = {
    type,
    fields: { ...person, ...fields },
    missing: [],
    flats: [],
    setAside: [],
    overrides: [],
  };
  return { id: randomUUID(), revision: events.length, updatedAt: at, draft, events };
}
