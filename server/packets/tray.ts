// What came from the RCMP's side and agrees with no packet. Only a supervisor of its agency may read an item.

import { randomUUID } from 'node:crypto';
import type { Selectable } from 'kysely';
import { isReplyTo } from '../../core/cases/dialogue/mismatch.ts';
import { summariseReply } from '../../core/cases/dialogue/replies.ts';
import { identityOf, type Identity } from '../../core/cases/identity.ts';
import { readTransaction, readUntilDamage } from '../../core/nist/read.ts';
import { textAt, valueAt, type Transaction } from '../../core/nist/transaction.ts';
import { FIELDS } from '../../core/profiles/rcmp/type-2-fields.ts';
import { fail, ok, type Problem, type Result } from '../../core/result.ts';
import { problemSchema, type LinkMode } from '../../services/central/protocol/common.ts';
import { atomically } from '../database/documents.ts';
import type { Tables } from '../database/schema.ts';
import type { Store } from '../database/store.ts';
import type { ConsoleUser } from '../http/operation.ts';
import { readText } from './contents.ts';
import { fileReply, type Stray } from './filing.ts';
import { addStep, packetNumbered, type PacketRow } from './rows.ts';

const MAX_LISTED = 100;

type StrayRow = Selectable<Tables['strays']>;

const placeOf = (id: string): string => `strays/${id}`;

/** The same bytes are there once. */
export async function putInTray({ db, keys, now }: Store, mode: LinkMode, stray: Stray): Promise<void> {
  const known = (await db.selectFrom('agencies').select('identifier').execute()).map(
    ({ identifier }) => identifier,
  );
  const id = randomUUID();
  await db
    .insertInto('strays')
    .values({
      id,
      mode,
      agency: known.length === 1 ? known[0] : stray.agencies?.find((agency = '') => known.includes(agency)),
      digest: keys.hash('stray', stray.bytes),
      receivedAt: now(),
      sealedProblem: keys.seal(`${placeOf(id)}/problem`, JSON.stringify(stray.problem)),
      sealed: keys.seal(placeOf(id), stray.bytes),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

function problemOf({ keys }: Store, { id, sealedProblem }: Pick<StrayRow, 'id' | 'sealedProblem'>): Problem {
  return problemSchema.parse(JSON.parse(keys.unseal(`${placeOf(id)}/problem`, sealedProblem).toString()));
}

export interface TrayItem extends Pick<StrayRow, 'id' | 'mode' | 'agency'> {
  readonly at: string;
  readonly problem: Problem;
}

/** The newest. A supervisor's own agency's come first. */
export async function listTray(store: Store, { agency = '' }: ConsoleUser): Promise<TrayItem[]> {
  const rows = await store.db
    .selectFrom('strays')
    .select(['id', 'mode', 'agency', 'receivedAt', 'sealedProblem'])
    .orderBy((eb) => eb('agency', 'is distinct from', agency))
    .orderBy('receivedAt', 'desc')
    .limit(MAX_LISTED)
    .execute();
  return rows.map((row) => ({
    id: row.id,
    mode: row.mode,
    agency: row.agency,
    at: row.receivedAt.toISOString(),
    problem: problemOf(store, row),
  }));
}

/** What tells whom a packet or a reply is about. */
export interface Particulars {
  readonly type?: string;
  readonly dcn?: string;
  readonly fileNumber?: string;
  readonly people: readonly Identity[];
}

function particularsOf(transaction: Transaction): Particulars {
  const { type, fileNumber, searches = [] } = summariseReply(transaction);
  const [dcn, dcr, birth] = [FIELDS.DCN, FIELDS.DCR, FIELDS.DOB].map(({ tag }) => textAt(transaction, tag));
  const named = valueAt(transaction, FIELDS.NAME.tag).map((name) => identityOf(name, birth));
  const people = [...named, ...searches.map(({ identity }) => identity)].filter(({ surname }) => surname);
  return { type, dcn: dcn ?? dcr, fileNumber, people };
}

function ownStray({ db }: Store, id: string, { agency = '' }: ConsoleUser): Promise<StrayRow | undefined> {
  return db
    .selectFrom('strays')
    .selectAll()
    .where((eb) => eb.and({ id, agency }))
    .forUpdate()
    .executeTakeFirst();
}

async function ownPacket(
  store: Store,
  { mode, agency }: StrayRow,
  tcn: string,
): Promise<PacketRow | undefined> {
  const packet = await packetNumbered(store, mode, tcn);
  return packet?.agency === agency ? packet : undefined;
}

export interface StrayView {
  readonly reply: Particulars;
  readonly base64: string;
  /** The packet with the TCN that was asked about, if it is the agency's. */
  readonly packet?: Particulars;
}

export async function readStray(
  store: Store,
  user: ConsoleUser,
  id: string,
  tcn: string,
): Promise<Result<StrayView>> {
  const stray = await ownStray(store, id, user);
  if (!stray) return fail('post.no-such-item');
  const bytes = store.keys.unseal(placeOf(id), stray.sealed);
  const view = { reply: particularsOf(readUntilDamage(bytes).transaction), base64: bytes.toString('base64') };
  const packet = await ownPacket(store, stray, tcn);
  if (!packet) return ok(view);
  const text = await readText(store, packet.id);
  return ok({ ...view, packet: text.ok ? particularsOf(text.value) : { type: packet.type, people: [] } });
}

/** Files an item as the reply to packet `tcn`, whatever kept it in the tray, if it is of a type that can answer it. */
export function attachStray(store: Store, user: ConsoleUser, id: string, tcn: string): Promise<Result<null>> {
  return atomically(store.db, async (db) => {
    const within = { ...store, db };
    const stray = await ownStray(within, id, user);
    if (!stray) return fail('post.no-such-item');
    const packet = await ownPacket(within, stray, tcn);
    if (!packet) return fail('packets-console.tray.no-packet');
    const bytes = store.keys.unseal(placeOf(id), stray.sealed);
    const reply = readTransaction(bytes);
    if (!reply.ok) return reply;
    const { type } = summariseReply(reply.value);
    if (!isReplyTo(packet.type, type))
      return fail('post.other-type', { tcr: tcn, type, sentType: packet.type });
    await addStep(within, packet, 'attached', { by: user.name, reason: problemOf(store, stray) });
    await fileReply(within, packet, bytes, reply.value);
    await db.deleteFrom('strays').where('id', '=', id).execute();
    return ok(null);
  });
}

/** `agency` is null for an item that is nobody's. */
export async function removeStray({ db }: Store, id: string, agency: string | null): Promise<Result<null>> {
  const removal = db.deleteFrom('strays').where((eb) => eb.and({ id, agency }));
  return (await removal.executeTakeFirstOrThrow()).numDeletedRows > 0 ? ok(null) : fail('post.no-such-item');
}
