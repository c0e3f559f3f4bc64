import { z } from 'zod';
import type { Case } from '../../../../core/cases/case.ts';
import type { DialogueOperations, TrayItem } from '../../../../core/contract/dialogue.ts';
import type { RequestOf } from '../../../../core/host.ts';
import { readUntilDamage } from '../../../../core/nist/read.ts';
import { textAt } from '../../../../core/nist/transaction.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import type { AgencyProfile } from '../../../../core/station/agencies.ts';
import { readRoster } from '../../access/station-data.ts';
import { attach } from '../../outbox/filing.ts';
import type { Context, Shift } from '../context.ts';
import { aPacket, nothing, type Entries } from '../entry.ts';

async function listTray(_context: Context, { post }: Shift): Promise<Result<TrayItem[]>> {
  return ok(await post.desk.tray.list());
}

/** The tray is shared, but a reply is for the agency whose packet it names, or else the one that it is addressed to. */
async function checkAddressee(
  context: Context,
  shift: Shift,
  bytes: Uint8Array,
): Promise<Result<Uint8Array>> {
  const { transaction } = readUntilDamage(bytes);
  const [tcr = '', addressee] = ['1.010', '1.007'].map((tag) =>
    textAt(transaction, tag)?.trim().toUpperCase(),
  );
  const registered = tcr ? await shift.post.desk.register.find('tcn', tcr) : [];
  const senders = registered
    .filter((id) => context.caseIndexes[shift.mode].has(id))
    .map((id) => shift.owners.agencyOf(id));
  const isFor = ({ id, agency }: AgencyProfile): boolean =>
    senders.length > 0 ? senders.includes(id) : agency === addressee;
  if (shift.mode === 'training' || isFor(shift.agency)) return ok(bytes);
  const roster = await readRoster(context, shift.dataKey);
  if (!roster.ok) return roster;
  const other = roster.value.agencies.find(isFor);
  return other ? fail('access.other-agency', { name: other.name }) : ok(bytes);
}

async function readTrayItem(
  context: Context,
  shift: Shift,
  item: { id: string },
): Promise<Result<Uint8Array>> {
  const bytes = await shift.post.desk.tray.read(item.id);
  return bytes.ok ? checkAddressee(context, shift, bytes.value) : bytes;
}

async function removeTrayItem(context: Context, shift: Shift, item: { id: string }): Promise<Result<null>> {
  const { post } = shift;
  // One that cannot be read may be removed by anyone.
  const bytes = await post.desk.tray.read(item.id);
  const checked = bytes.ok && (await checkAddressee(context, shift, bytes.value));
  if (checked && !checked.ok) return checked;
  await post.desk.turns.take('filing', () => post.desk.tray.remove(item.id));
  post.report();
  return ok(null);
}

async function attachTrayItem(
  context: Context,
  shift: Shift,
  { id, caseId, tcn }: RequestOf<'attachTrayItem'>,
): Promise<Result<Case>> {
  const readable = await readTrayItem(context, shift, { id });
  if (!readable.ok) return readable;
  const attached = await attach(shift.post.desk, id, caseId, tcn, shift.operator.id);
  shift.post.report();
  return attached;
}

const anItem = z.object({ id: z.string().regex(/^[0-9a-f]{32}$/) });

export const TRAY_ENTRIES: Entries<
  Pick<DialogueOperations, 'listTray' | `${'read' | 'attach' | 'remove'}TrayItem`>
> = {
  listTray: { access: 'view-cases', request: nothing, handle: listTray },
  readTrayItem: { access: 'view-cases', request: anItem, handle: readTrayItem },
  attachTrayItem: {
    access: 'attach-replies',
    onCase: 'handle',
    outOfTurn: true,
    request: aPacket.extend(anItem.shape),
    handle: attachTrayItem,
  },
  removeTrayItem: { access: 'view-cases', outOfTurn: true, request: anItem, handle: removeTrayItem },
};
