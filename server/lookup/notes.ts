// Keeps, as packets and replies pass, the little that tells whose a number is.

import { isDeepStrictEqual } from 'node:util';
import type { Selectable } from 'kysely';
import { fileNumbersIn, returnedIn } from '../../core/cases/dialogue/known-file.ts';
import { dcnIn, fileNumberIn, isSameNumber } from '../../core/cases/dialogue/mismatch.ts';
import { summariseReply } from '../../core/cases/dialogue/replies.ts';
import { identityIn } from '../../core/cases/identity.ts';
import type { ReplySummary } from '../../core/cases/reply-summary.ts';
import { DAY_MS } from '../../core/dates.ts';
import { textAt, valueAt, type Transaction } from '../../core/nist/transaction.ts';
import { FIELDS } from '../../core/profiles/rcmp/type-2-fields.ts';
import { BIOGRAPHIC } from '../../core/profiles/rcmp/type-2.ts';
import { takeTurn } from '../database/documents.ts';
import type { Tables } from '../database/schema.ts';
import type { Store } from '../database/store.ts';
import { withChangesApplied } from './file-changes.ts';
import { hashOf, readNotes, writeNote, type Note } from './stored-notes.ts';

/** How long the details in a packet are kept if the RCMP does not put them on a file. */
const UNFILED_DAYS = 90;

const BIOGRAPHIC_FIELDS = Object.values(FIELDS).filter(({ mnemonic }) => BIOGRAPHIC.includes(mnemonic));

/** Call it in the transaction that stores the packet. */
export async function notePacket(
  store: Store,
  { id: packetId, mode, tcn, type }: Pick<Selectable<Tables['packets']>, 'id' | 'mode' | 'tcn' | 'type'>,
  packet: Transaction,
): Promise<void> {
  const given = BIOGRAPHIC_FIELDS.map(({ mnemonic, tag }) => [mnemonic, valueAt(packet, tag)] as const);
  const fields = Object.fromEntries(given.filter(([, value]) => value.length > 0));
  await writeNote(store, {
    packetId,
    position: 0,
    mode,
    type,
    facts: {
      tcn,
      dcn: dcnIn(packet) || undefined,
      fileNumber: (type !== 'IMM' && fileNumberIn(packet)) || undefined,
      givenRetentionEnd: textAt(packet, FIELDS.RDA.tag),
    },
    person: fields.NAME && { fields, sent: identityIn(fields) },
    forgetAt: new Date(store.now().getTime() + UNFILED_DAYS * DAY_MS),
  });
}

/** An enrolment gets a note for each file that a result puts it on. A later result adds to an earlier one. */
function filed(notes: readonly Note[], summary: ReplySummary): Note[] {
  const first = notes[0]!;
  const onFile = notes.filter(({ facts }) => facts.fileNumber);
  let position = onFile.length;
  return fileNumbersIn(summary).flatMap((fileNumber) => {
    const known = onFile.find(({ facts }) => isSameNumber(facts.fileNumber!, fileNumber));
    if (known?.facts.isPurged) return [];
    const note = known ?? {
      ...first,
      position: position++,
      person: { ...first.person, returned: undefined },
    };
    const [returned = note.person?.returned] = returnedIn(summary, fileNumber);
    const givenRetentionEnd = summary.retentionEnd ?? known?.facts.givenRetentionEnd;
    const { tcn, dcn } = first.facts;
    const facts = { tcn, dcn, ...known?.facts, fileNumber, givenRetentionEnd, isAccepted: true };
    return [{ ...note, facts, person: { ...note.person, returned } }];
  });
}

function acceptedBy(notes: readonly Note[], summary: ReplySummary): Note[] {
  const [note] = notes;
  if (!note || summary.isForeign) return [];
  if (note.type === 'IMM' && summary.type === 'SRE') return filed(notes, summary);
  const isMade = summary.type === `${note.type}R` && note.facts.fileNumber;
  return isMade ? [{ ...note, facts: { ...note.facts, isAccepted: true } }] : [];
}

/** A submission that was rejected before the purged one was accepted bears its DCN, and its person's details. */
async function forgetAttempts(store: Store, { mode, facts: { dcn = '' } }: Note): Promise<void> {
  await store.db
    .updateTable('notes')
    .set({ person: null })
    .where('dcnHash', '=', hashOf(store, mode, dcn))
    .where('fileHash', 'is', null)
    .execute();
}

async function applyChanges(store: Store, fileHash: Buffer): Promise<void> {
  const before = await readNotes(store, 'fileHash', fileHash);
  for (const [index, note] of withChangesApplied(before).entries()) {
    if (isDeepStrictEqual(note, before[index])) continue;
    await writeNote(store, note);
    if (note.type === 'IMM' && note.facts.isPurged) await forgetAttempts(store, note);
  }
}

/** Call it in the transaction that gives the reply to its packet. */
export async function noteReply(store: Store, packetId: string, reply: Transaction): Promise<void> {
  const summary = summariseReply(reply);
  if (!['SRE', 'IMAR', 'IMPR'].includes(summary.type)) return;
  const fileOf = ({ mode, facts }: Note): Buffer => hashOf(store, mode, facts.fileNumber!);
  const accepted = async (): Promise<Note[]> =>
    acceptedBy(await readNotes(store, 'packetId', packetId), summary);
  // In one order, so that two replies cannot each wait for the other's file.
  const files = (await accepted()).map(fileOf).sort((one, other) => one.compare(other));
  for (const file of files) await takeTurn(store.db, `notes/${file.toString('hex')}`);
  // Read again, since a purge may have had its turn meanwhile.
  for (const note of await accepted()) await writeNote(store, note);
  for (const file of files) await applyChanges(store, file);
}
