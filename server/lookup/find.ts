import { distinct, mayBeSeveral } from '../../core/cases/dialogue/known-file.ts';
import type { AgencyFile, Found, FoundTransaction, Sought } from '../../core/cases/dialogue/look-up.ts';
import { bareNumber } from '../../core/cases/dialogue/mismatch.ts';
import { identityIn } from '../../core/cases/identity.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { Store } from '../database/store.ts';
import { hashOf, readNotes, type StoredNote } from './stored-notes.ts';

const OUTCOMES = ['answered', 'rejected', 'recalled', 'bounced'] as const;

function outcomeOf({ facts, state }: StoredNote): FoundTransaction['outcome'] {
  return facts.isAccepted ? 'answered' : (OUTCOMES.find((each) => each === state) ?? 'pending');
}

const cameToNothing = (note: StoredNote): boolean => !['pending', 'answered'].includes(outcomeOf(note));

function originOf({
  facts,
  station,
  receivedAt,
}: StoredNote): Pick<FoundTransaction, 'tcn' | 'dcn' | 'station' | 'at'> {
  return { tcn: facts.tcn, dcn: facts.dcn, station, at: receivedAt.toISOString() };
}

/** A packet that was recalled or rejected may bear the wrong name, and its correction the same DCN (ICD 2.2.5). */
function transactionsIn(notes: readonly StoredNote[]): FoundTransaction[] {
  const standing = notes.filter((note) => !cameToNothing(note));
  const shown = (standing.length > 0 ? standing : notes).filter(({ position }) => position === 0);
  return shown.map((note) => {
    const fields = note.type === 'IMM' && !cameToNothing(note) ? note.person?.fields : undefined;
    const onFiles = notes.filter(({ packetId }) => packetId === note.packetId);
    return {
      ...originOf(note),
      type: note.type,
      outcome: outcomeOf(note),
      fileNumbers: onFiles.flatMap(({ facts }) => facts.fileNumber ?? []),
      identity: fields && identityIn(fields),
    };
  });
}

function isInDoubt(enrolled: readonly StoredNote[]): boolean {
  // The applicant has gone, and all that is left of the file is the other person's.
  if (enrolled.some(({ facts, person }) => facts.isPurged && person?.returned)) return true;
  const standing = enrolled.filter(({ facts }) => !facts.isPurged);
  return mayBeSeveral(
    standing.flatMap(({ person }) => [person?.returned ?? [], identityIn(person?.fields ?? {})].flat()),
  );
}

/** As at a shared station, another agency's enrolments are not shown, but can put the file in doubt. */
function fileIn(notes: readonly StoredNote[], agency: string): AgencyFile[] {
  const all = notes.filter(({ type }) => type === 'IMM');
  const enrolled = all.filter((note) => note.agency === agency);
  if (enrolled.length === 0) return [];
  const enrolments = enrolled.map((note) => {
    const { facts, person: { fields, sent = identityIn({}) } = {} } = note;
    const { retentionEnd, isAmended = false, isPurged = false } = facts;
    const dated = { ...fields, ...(fields && retentionEnd && { RDA: [[retentionEnd]] }) };
    return { ...originOf(note), fields: dated, sent, isAmended, isPurged };
  });
  const returned = distinct(enrolled.flatMap(({ person }) => person?.returned ?? []));
  return [{ fileNumber: enrolled[0]!.facts.fileNumber!, returned, enrolments, isInDoubt: isInDoubt(all) }];
}

export async function find(
  store: Store,
  agency: string,
  mode: LinkMode,
  { number, kind }: Sought,
): Promise<Found> {
  const own = async (column: 'tcnHash' | 'dcnHash', sought: string): Promise<StoredNote[]> =>
    (await readNotes(store, column, hashOf(store, mode, sought))).filter((note) => note.agency === agency);
  const isTriedAs = (each: Sought['kind']): boolean => !kind || kind === each;
  const transactions = [
    ...(isTriedAs('tcn') ? transactionsIn(await own('tcnHash', number)) : []),
    ...(isTriedAs('dcn') ? transactionsIn(await own('dcnHash', number)) : []),
  ];
  const named = [...(isTriedAs('file') ? [number] : []), ...transactions.flatMap((each) => each.fileNumbers)];
  const files: AgencyFile[] = [];
  for (const fileNumber of new Set(named.map(bareNumber)))
    files.push(...fileIn(await readNotes(store, 'fileHash', hashOf(store, mode, fileNumber)), agency));
  return { transactions, files };
}
