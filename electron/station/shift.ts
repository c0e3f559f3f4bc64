import { join } from 'node:path';
import type { Session } from '../../core/contract/session.ts';
import type { Context, Shift } from './context.ts';
import { sweepAttachments } from './handlers/tidying.ts';
import { deriveKey } from './sealing.ts';
import { attachmentStore } from './vault/attachment-store.ts';
import { caseStore } from './vault/case-store.ts';
import { rememberingDecoder } from './vault/decoded-images.ts';
import { sealedFolder } from './vault/sealed-folder.ts';

export type Admission = Pick<
  Shift,
  'mode' | 'operator' | 'dataKey' | 'stationId' | 'settings' | 'keepSettings'
>;

export function sessionOf({ mode, operator, settings, stationId, dataKey }: Shift): Session {
  const workingSetKey = deriveKey(dataKey, `working-set/${mode}`);
  return { operator, mode, settings, vaultId: `${stationId}-${mode}`, workingSetKey };
}

/** Opens a mode's vault for someone who has been let in. */
export async function beginShift(context: Context, admission: Admission): Promise<Session> {
  const { mode, dataKey } = admission;
  const vault = sealedFolder(join(context.dataDir, mode), deriveKey(dataKey, `vault/${mode}`));
  const shift: Shift = {
    ...admission,
    vault,
    cases: caseStore(vault, context.caseIndexes[mode]),
    attachments: attachmentStore(vault),
    decodeStored: rememberingDecoder(context.decodeWsq),
  };
  await sweepAttachments(context, shift);
  context.shift = shift;
  context.devices.attend({ mode, ports: () => shift.settings.serialPorts, tell: context.tell });
  return sessionOf(shift);
}

export function endShift(context: Context): void {
  delete context.shift;
  context.devices.attend(undefined);
}
