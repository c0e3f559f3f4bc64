import { z } from 'zod';
import type { DIALOGUE_OPERATIONS } from '../../../../core/contract/dialogue.ts';
import { readUntilDamage } from '../../../../core/nist/read.ts';
import { textAt } from '../../../../core/nist/transaction.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import type { AgencyProfile } from '../../../../core/station/agencies.ts';
import { readStationData } from '../../access/station-data.ts';
import { attach } from '../../outbox/filing.ts';
import type { Context, HostSession } from '../context.ts';
import { aPacket, nothing, type Entries, type HandlerOf } from '../entry.ts';

const listTray: HandlerOf<'listTray'> = async (_context, { store }) => ok(await store.tray.list());

/** The tray is shared, but a reply is for the agency whose packet it names, or else the one that it is addressed to. */
async function checkAddressee(
  context: Context,
  session: HostSession,
  bytes: Uint8Array,
): Promise<Result<Uint8Array>> {
  const { transaction } = readUntilDamage(bytes);
  const [tcr = '', addressee] = ['1.010', '1.007'].map((tag) =>
    textAt(transaction, tag)?.trim().toUpperCase(),
  );
  const registered = tcr ? await session.store.numberIndex.find('tcn', tcr) : [];
  const senders = registered
    .filter((id) => context.caseIndexes[session.mode].has(id))
    .map((id) => session.owners.agencyOf(id));
  const isFor = ({ id, agency }: AgencyProfile): boolean =>
    senders.length > 0 ? senders.includes(id) : agency === addressee;
  if (session.mode === 'training' || isFor(session.agency)) return ok(bytes);
  const station = await readStationData(context, session.dataKey);
  if (!station.ok) return station;
  const other = station.value.agencies.find(isFor);
  return other ? fail('access.other-agency', { name: other.name }) : ok(bytes);
}

const readTrayItem: HandlerOf<'readTrayItem'> = async (context, session, item) => {
  const bytes = await session.store.tray.read(item.id);
  return bytes.ok ? checkAddressee(context, session, bytes.value) : bytes;
};

const removeTrayItem: HandlerOf<'removeTrayItem'> = async (context, session, item) => {
  const { store, outbox } = session;
  // One that cannot be read may be removed by anyone.
  const bytes = await store.tray.read(item.id);
  const checked = bytes.ok && (await checkAddressee(context, session, bytes.value));
  if (checked && !checked.ok) return checked;
  await store.turns.take('filing', () => store.tray.remove(item.id));
  outbox.report();
  return ok(null);
};

const attachTrayItem: HandlerOf<'attachTrayItem'> = async (context, session, { id, caseId, tcn }) => {
  const readable = await readTrayItem(context, session, { id });
  if (!readable.ok) return readable;
  const attached = await attach(session.store, id, caseId, tcn, session.operator.id);
  session.outbox.report();
  return attached;
};

const anItem = z.object({ id: z.string().regex(/^[0-9a-f]{32}$/) });

export const TRAY_ENTRIES: Entries<
  Pick<typeof DIALOGUE_OPERATIONS, 'listTray' | `${'read' | 'attach' | 'remove'}TrayItem`>
> = {
  listTray: { access: 'view-cases', request: nothing, audit: 'none', handle: listTray },
  readTrayItem: {
    access: 'view-cases',
    request: anItem,
    audit: { action: 'view-tray-item', describe: ({ id }) => ({ details: { item: id } }) },
    handle: readTrayItem,
  },
  attachTrayItem: {
    access: 'attach-replies',
    onCase: 'handle',
    outOfTurn: true,
    request: aPacket.extend(anItem.shape),
    audit: { action: 'attach-reply', describe: ({ id, tcn }) => ({ tcn, details: { item: id } }) },
    handle: attachTrayItem,
  },
  removeTrayItem: {
    access: 'view-cases',
    outOfTurn: true,
    request: anItem,
    audit: { action: 'remove-tray-item', describe: ({ id }) => ({ details: { item: id } }) },
    handle: removeTrayItem,
  },
};
