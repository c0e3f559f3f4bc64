// What accepted amendments and purges do to the notes of one file. It is worked out afresh at each reply,
// from the order of the packets, so replies may come twice or in any order.

import { isSameNumber } from '../../core/cases/dialogue/mismatch.ts';
import { identityIn, isAnotherIdentity, type Identity } from '../../core/cases/identity.ts';
import { DAY_MS, parseDate } from '../../core/dates.ts';
import type { StoredNote } from './stored-notes.ts';

/** A change with no DCN is to the whole file (ICD 3.2). */
const concerns = ({ facts: change }: StoredNote, { facts }: StoredNote): boolean =>
  !change.dcn || isSameNumber(change.dcn, facts.dcn ?? '');

function endOf(day = ''): Date | null {
  const date = parseDate(day);
  return date ? new Date(Date.UTC(date.year, date.month - 1, date.day) + DAY_MS) : null;
}

function amended(note: StoredNote, accepted: readonly StoredNote[]): StoredNote {
  if (note.type !== 'IMM') return note;
  const retentionEnd = accepted.find(({ facts }) => facts.givenRetentionEnd)?.facts.givenRetentionEnd;
  const dated = { ...note, facts: { ...note.facts, retentionEnd }, forgetAt: endOf(retentionEnd) };
  // The details that one agency typed are never shown to another.
  const fields = accepted.find(
    (each) => each.type === 'IMA' && each.agency === note.agency && each.facts.dcn && concerns(each, note),
  )?.person?.fields;
  return fields && note.person?.fields
    ? { ...dated, facts: { ...dated.facts, isAmended: true }, person: { ...note.person, fields } }
    : dated;
}

/** `notes` are all those on the file, the latest first. */
export function withChangesApplied(notes: readonly StoredNote[]): StoredNote[] {
  const accepted = notes.filter(({ facts }) => facts.isAccepted);
  const purges = accepted.filter(({ type }) => type === 'IMP');
  const isFileGone = purges.some(({ facts }) => !facts.dcn);
  const isPurged = (note: StoredNote): boolean => purges.some((purge) => concerns(purge, note));
  const current = notes.map((note) => amended(note, accepted));

  const gone = current
    .filter((note) => note.type === 'IMM' && isPurged(note))
    .flatMap(({ person }) => (person?.sent ? [person.sent, identityIn(person.fields ?? {})] : []));
  // Whoever else the prints matched is still on the file when one submission has been purged from it.
  const remains = (identity: Identity): boolean =>
    !isFileGone && (!identity.surname || gone.every((each) => isAnotherIdentity(identity, each)));

  return current.map((note) => {
    const { returned, ...own } = note.person ?? {};
    const person = { ...(!isPurged(note) && own), ...(returned && remains(returned) && { returned }) };
    return {
      ...note,
      facts: isPurged(note) ? { ...note.facts, isPurged: true } : note.facts,
      person: Object.keys(person).length > 0 ? person : undefined,
    };
  });
}
