import type { MouseEvent } from 'react';
import type { RequestOf } from '../../../core/host.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { ensureSaved } from '../../shared/open-case/editing.ts';
import { openCase, receiveCase, update } from '../../shared/open-case/store.ts';
import { runTask } from '../../shared/open-case/tasks.ts';
import { saveSettings, useStation } from '../../shared/station/store.ts';
import { rememberCase } from '../../shared/worklist/store.ts';

/** The last step's button stood in the same place, and a double click on it must not skip the review. */
export function ignoreSecondClick(click: MouseEvent): void {
  if (click.detail > 1) click.preventDefault();
}

/** What the host may need, besides the draft, to build a purge. */
export type BuildOptions = Omit<RequestOf<'buildPacket'>, 'caseId'>;

/** The host builds from the draft on disk, so that is saved first. */
export function buildPacket(options: BuildOptions = {}): Promise<Problem | undefined> {
  return runTask(async () => {
    const { draft } = openCase();
    const unsaved = await ensureSaved();
    if (unsaved) return unsaved;
    // A barcode read during the save would put the next traveller's number on these prints.
    if (openCase().draft !== draft) return problem('review.changed');
    const built = await host.buildPacket({ caseId: openCase().caseId, ...options });
    if (!built.ok) {
      if (options.supervisor || built.error.code !== 'access.needs-supervisor') return built.error;
      update({ isAwaitingApproval: true });
      return undefined;
    }
    await rememberCase(built.value);
    receiveCase(built.value);
    update({ isAwaitingApproval: false });
    await rememberEquipment();
    return undefined;
  });
}

/** An administrator's first enrolment supplies the equipment, so that set-up need not ask and nobody types it twice. */
async function rememberEquipment(): Promise<void> {
  const { state } = useStation.getState();
  if (state?.phase !== 'signed-in' || !state.session.rights.includes('administer')) return;
  const { settings, mode } = state.session;
  const [make = '', model = '', serialNumber = ''] = openCase().draft.fields.IMA?.[0] ?? [];
  const isTyped = mode === 'production' && openCase().draft.flats.some(({ equipment }) => !equipment);
  if (isTyped && settings.equipment.join('') === '')
    await saveSettings({ ...settings, equipment: [make, model, serialNumber] });
}
