// An amendment or a purge that is accepted while an enrolment cannot be read leaves no trace in it.

import { traitsOf } from '../../../../core/case-types.ts';
import type { Case } from '../../../../core/cases/case.ts';
import { currentReplies, statusOf } from '../../../../core/cases/dialogue/dialogue.ts';
import { ok } from '../../../../core/result.ts';
import { createTurns } from '../../../../services/disk/turns.ts';
import { applyToEnrolments } from '../../outbox/apply-to-enrolments.ts';
import { withCase, type ModeStore } from '../../outbox/mode-store.ts';

function isAcceptedChange(record: Case): boolean {
  const { type } = record.draft;
  const isAccepted =
    statusOf(record) === 'answered' && currentReplies(record).some((reply) => reply.type === `${type}R`);
  return traitsOf(type).fileChange !== undefined && isAccepted;
}

/** It reads every case, since nothing indexes them by the file that they change. */
export async function acceptedChanges(store: ModeStore): Promise<Case[]> {
  const changes: Case[] = [];
  for (const caseId of Object.keys(store.cases.revisions())) {
    const record = await withCase(store, caseId, ok).catch(() => undefined);
    if (record?.ok && isAcceptedChange(record.value)) changes.push(record.value);
  }
  return changes;
}

/** Writes nothing, so that the enrolment is never on disk without them. */
export async function withChanges(
  store: ModeStore,
  enrolment: Case,
  changes: readonly Case[],
): Promise<Case> {
  const records = new Map([enrolment, ...changes].map((record) => [record.id, record]));
  const inMemory: ModeStore = {
    ...store,
    cases: {
      ...store.cases,
      read: (id) => Promise.resolve(ok(records.get(id))),
      write: (record) => Promise.resolve(void records.set(record.id, record)),
    },
    turns: createTurns(),
    tell: () => undefined,
    auditEvent: undefined,
  };
  for (const change of changes) await applyToEnrolments(inMemory, change);
  return records.get(enrolment.id)!;
}
