import type { Session } from '../../core/contract/session.ts';
import { postOfficeFor } from '../post/offices.ts';
import type { Context, Shift } from './context.ts';
import { sweepAttachments } from './handlers/tidying.ts';
import { deriveKey } from './sealing.ts';
import { rememberingDecoder } from './vault/decoded-images.ts';

export type Admission = Pick<
  Shift,
  'mode' | 'operator' | 'dataKey' | 'stationId' | 'settings' | 'keepSettings'
>;

export function sessionOf({ mode, operator, settings, stationId, dataKey }: Shift): Session {
  const workingSetKey = deriveKey(dataKey, `working-set/${mode}`);
  return { operator, mode, settings, vaultId: `${stationId}-${mode}`, workingSetKey };
}

/** Leaves the settings of the shift that is ending with its post office. */
function handOver({ shift, postings }: Context): void {
  const posting = shift && postings.get(shift.mode);
  if (posting) posting.settings = shift.settings;
}

/** Opens a mode's vault for someone who has been let in. */
export async function beginShift(context: Context, admission: Admission): Promise<Session> {
  const { mode, dataKey } = admission;
  const post = await postOfficeFor(context, mode, deriveKey(dataKey, `vault/${mode}`), admission.settings);
  const { vault, cases, attachments } = post.desk;
  const shift: Shift = {
    ...admission,
    vault,
    cases,
    attachments,
    post,
    decodeStored: rememberingDecoder(context.decodeWsq),
  };
  await sweepAttachments(context, shift);
  handOver(context);
  context.shift = shift;
  post.wake();
  context.devices.attend({ mode, ports: () => shift.settings.serialPorts, tell: context.tell });
  return sessionOf(shift);
}

export function endShift(context: Context): void {
  handOver(context);
  delete context.shift;
  context.devices.attend(undefined);
}
