// What an accepted amendment or purge does to the enrolments that this station holds.

import { isDeepStrictEqual } from 'node:util';
import { traitsOf } from '../../../core/case-types.ts';
import { eventsOf, type Case } from '../../../core/cases/case.ts';
import { queuedAt } from '../../../core/cases/dialogue/dialogue.ts';
import { bareNumber } from '../../../core/cases/dialogue/mismatch.ts';
import { amendedFields, dcnOnFile, fileNumberOf, isPurged } from '../../../core/cases/dialogue/replies.ts';
import type { Draft } from '../../../core/cases/draft.ts';
import { fieldsToSend } from '../../../core/cases/editing/amendment.ts';
import { ok } from '../../../core/result.ts';
import { readExisting } from '../vault/read-case.ts';
import { addEvent, timeAt, withCase, type ModeStore } from './mode-store.ts';

/** Replies come in any order, and what a later amendment has set must stand. */
async function stillInForce(store: ModeStore, request: Case, enrolment: Case): Promise<Draft['fields']> {
  const superseded: string[] = [];
  for (const { byCaseId, fields } of eventsOf(enrolment, 'amended')) {
    const other = await readExisting(store.cases, byCaseId);
    if (other.ok && queuedAt(other.value)! > queuedAt(request)!) superseded.push(...Object.keys(fields));
  }
  const changes = Object.entries(amendedFields(request.draft));
  return Object.fromEntries(changes.filter(([mnemonic]) => !superseded.includes(mnemonic)));
}

async function applyTo(store: ModeStore, request: Case, enrolment: Case): Promise<void> {
  const cause = { at: timeAt(store), byCaseId: request.id };
  if (traitsOf(request.draft.type).fileChange === 'purge') {
    if (!isPurged(enrolment)) await addEvent(store, enrolment, { kind: 'purged', ...cause });
    return;
  }
  const fields = await stillInForce(store, request, enrolment);
  const last = eventsOf(enrolment, 'amended').findLast(({ byCaseId }) => byCaseId === request.id);
  if (!isDeepStrictEqual(last?.fields, fields))
    await addEvent(store, enrolment, { kind: 'amended', ...cause, fields });
}

/** With a DCR it concerns one submission, and otherwise the whole file (ICD 3.2). Repeating it is harmless. */
export async function applyToEnrolments(store: ModeStore, request: Case): Promise<void> {
  const { about } = request.draft;
  const fields = fieldsToSend(request.draft);
  const dcr = bareNumber(fields.DCR?.[0]?.[0] ?? '');
  const number = dcr || bareNumber(fields.IID?.[0]?.[0] ?? '');
  const registered = await store.numberIndex.find(dcr ? 'dcn' : 'file', number);

  for (const caseId of new Set([...(about ? [about.caseId] : []), ...registered])) {
    await withCase(store, caseId, async (enrolment) => {
      // The numbers that were sent decide: they may have been changed since the request was begun from a case.
      const own = dcr ? dcnOnFile(enrolment) : fileNumberOf(enrolment);
      if (traitsOf(enrolment.draft.type).enrols && own && bareNumber(own) === number)
        await applyTo(store, request, enrolment);
      return ok(null);
    });
  }
}
