import { bareNumber } from '../../core/cases/dialogue/mismatch.ts';
import type { Identity } from '../../core/cases/identity.ts';
import type { SubmissionType } from '../../core/profiles/rcmp/transaction-types.ts';
import type { FieldValues } from '../../core/rules/profile.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { Store } from '../database/store.ts';
import type { PacketState } from '../database/tables/packets.ts';

/** Far more than one person's file holds in a lifetime. */
const MAX_NOTES = 500;

const FORGOTTEN_AT_ONCE = 1000;

interface Facts {
  readonly tcn: string;
  /** An enrolment's own, or the one that an amendment or a purge refers to. */
  readonly dcn?: string;
  readonly fileNumber?: string;
  /** As CCYYMMDD. The date that this packet asked for, or that its result gave. */
  readonly givenRetentionEnd?: string;
  /** The file's, as it now stands. */
  readonly retentionEnd?: string;
  /** The RCMP has filed the enrolment, or made the change. */
  readonly isAccepted?: boolean;
  readonly isAmended?: boolean;
  readonly isPurged?: boolean;
}

interface Person {
  /** All that an amendment replaces, as amended. */
  readonly fields?: FieldValues;
  readonly sent?: Identity;
  /** Whom the RCMP said that the file is about, when the prints matched it. */
  readonly returned?: Identity;
}

export interface Note {
  readonly packetId: string;
  readonly position: number;
  readonly mode: LinkMode;
  readonly type: SubmissionType;
  readonly facts: Facts;
  readonly person?: Person;
  readonly forgetAt: Date | null;
}

export interface StoredNote extends Note {
  readonly agency: string;
  readonly station: string;
  readonly state: PacketState;
  readonly receivedAt: Date;
}

const placeOf = ({ packetId, position }: Pick<Note, 'packetId' | 'position'>, part: string): string =>
  `notes/${packetId}/${position}/${part}`;

export function hashOf({ keys }: Store, mode: LinkMode, number: string): Buffer {
  return keys.hash(`notes/${mode}`, bareNumber(number).toUpperCase());
}

export async function writeNote(store: Store, note: Note): Promise<void> {
  const { packetId, position, mode, type, facts, person, forgetAt } = note;
  const hash = (number?: string): Buffer | null => (number ? hashOf(store, mode, number) : null);
  const row = {
    tcnHash: hashOf(store, mode, facts.tcn),
    dcnHash: type === 'IMM' ? hash(facts.dcn) : null,
    // Verifications change nothing on a file, and a traveller may have very many.
    fileHash: type === 'VER' ? null : hash(facts.fileNumber),
    facts: store.keys.seal(placeOf(note, 'facts'), JSON.stringify(facts)),
    person: person ? store.keys.seal(placeOf(note, 'person'), JSON.stringify(person)) : null,
    forgetAt,
  };
  await store.db
    .insertInto('notes')
    .values({ packetId, position, ...row })
    .onConflict((conflict) => conflict.columns(['packetId', 'position']).doUpdateSet(row))
    .execute();
}

/** Of every agency, the latest first. A person whose time is up is left out, even if not yet erased. */
export async function readNotes(
  { db, keys, now }: Store,
  column: 'packetId' | 'tcnHash' | 'dcnHash' | 'fileHash',
  value: string | Buffer,
): Promise<StoredNote[]> {
  const rows = await db
    .selectFrom('notes')
    .innerJoin('packets', 'packets.id', 'packetId')
    .innerJoin('stations', 'stations.id', 'packets.stationId')
    .select(['packetId', 'position', 'facts', 'person', 'forgetAt', 'stations.name as station'])
    .select(['packets.mode', 'packets.type', 'packets.agency', 'packets.state', 'packets.receivedAt'])
    .where(column, '=', value)
    .orderBy('packets.receivedAt', 'desc')
    .orderBy('packetId', 'desc')
    .orderBy('position')
    .limit(MAX_NOTES)
    .execute();
  return rows.map((row) => {
    const open = (part: string, sealed: Buffer): unknown =>
      JSON.parse(keys.unseal(placeOf(row, part), sealed).toString());
    const facts = open('facts', row.facts) as Facts;
    if (!row.forgetAt || row.forgetAt > now())
      return { ...row, facts, person: row.person ? (open('person', row.person) as Person) : undefined };
    // The RCMP purges a file by itself when its retention date passes (ICD, 2.8971).
    const isPurged = facts.isPurged ?? facts.retentionEnd !== undefined;
    return { ...row, facts: { ...facts, isPurged }, person: undefined };
  });
}

/** Erases everyone whose time is up. Any number of servers may do so at once. */
export async function forgetExpired({ db, now }: Store): Promise<void> {
  const due = db
    .selectFrom('notes')
    .select('packetId')
    .where('person', 'is not', null)
    .where('forgetAt', '<=', now())
    .limit(FORGOTTEN_AT_ONCE);
  const erasing = db
    .updateTable('notes')
    .set({ person: null })
    .where('packetId', 'in', due)
    .where('forgetAt', '<=', now());
  while ((await erasing.executeTakeFirstOrThrow()).numUpdatedRows >= FORGOTTEN_AT_ONCE);
}
