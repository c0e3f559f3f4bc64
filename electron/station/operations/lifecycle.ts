import type { Session } from '../../../core/contract/session.ts';
import { deriveKey } from '../../../services/disk/sealing.ts';
import { loadTables } from '../../../services/tables/load.ts';
import { standingIn } from '../access/rights.ts';
import { openEarlierPrints } from '../flats/earlier-prints.ts';
import { destinationFor } from '../outbox/open-transport.ts';
import { startHousekeeping } from '../upkeep/upkeep.ts';
import { rememberingDecoder } from '../vault/decoded-images.ts';
import { sweepAttachments } from '../vault/tidying.ts';
import type { Context, Shift } from './context.ts';
import { postOfficeFor } from './open-mode.ts';

export type Admission = Pick<Shift, 'mode' | 'operator' | 'agency' | 'dataKey' | 'stationId' | 'settings'>;

export function sessionOf(shift: Shift): Session {
  const { mode, operator, settings, testDestination, stationId, dataKey } = shift;
  const { rights, agency } = standingIn(shift);
  // Someone who may see no case is not given the key to the agency's working set.
  const scope = `${mode}-${rights.includes('view-cases') ? agency.id : 'no-cases'}`;
  const workingSetKey = deriveKey(dataKey, `working-set/${scope}`);
  const vaultId = `${stationId}-${scope}`;
  return { operator, mode, rights, agency, settings, testDestination, vaultId, workingSetKey };
}

/** Training holds nothing to hide, and has no password to unlock with. */
export function noteActivity({ shift, idle }: Context): void {
  if (shift && shift.mode !== 'training') idle.restart(shift.settings.idleMinutes);
  else idle.stop();
}

/** Leaves the settings of the shift that is ending with its post office, and stops its work on templates. */
function handOver({ shift, postings }: Context): void {
  void shift?.earlierPrints.close();
  const posting = shift && postings.get(shift.mode);
  if (posting) posting.settings = shift.settings;
}

/** Opens a mode's vault for someone who has been let in. */
export async function beginShift(context: Context, admission: Admission): Promise<Session> {
  const { mode, dataKey } = admission;
  // Tables that cannot be read must not keep the administrator out. `readTables` reports them.
  await loadTables(context);
  const {
    office: post,
    owners,
    cases,
    enrolments,
  } = await postOfficeFor(context, mode, dataKey, admission.settings);
  const { vault, attachments } = post.desk;
  const { imaging, turns, log, caseIndexes } = context;
  const shift: Shift = {
    ...admission,
    vault,
    cases,
    owners,
    attachments,
    earlierPrints: openEarlierPrints({
      list: enrolments,
      cases,
      agencyId: admission.agency.id,
      attachments,
      index: caseIndexes[mode],
      imaging,
      turns,
      log,
    }),
    post,
    testDestination: await destinationFor(mode, vault),
    decodeStored: rememberingDecoder(context.decodeWsq),
  };
  await sweepAttachments(context, shift);
  handOver(context);
  context.shift = shift;
  delete context.locked;
  noteActivity(context);
  post.wake();
  void shift.earlierPrints.prepare();
  startHousekeeping(context, shift);
  context.devices.attend({ mode, ports: () => shift.settings.serialPorts, tell: context.tell });
  return sessionOf(shift);
}

export function endShift(context: Context): void {
  handOver(context);
  delete context.shift;
  delete context.locked;
  context.idle.stop();
  context.devices.attend(undefined);
}

/** Drops the keys, as signing out does, and remembers only who may come back. */
export function lockShift(context: Context): void {
  const { shift } = context;
  if (!shift || shift.mode === 'training') return;
  endShift(context);
  context.locked = { username: shift.operator.username, mode: shift.mode, language: shift.settings.language };
  context.tell({ kind: 'locked' });
}
