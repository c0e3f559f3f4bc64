import type { Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { rememberCase } from '../cases/store.ts';
import { openCase, ensureSaved, errand, receiveCase } from '../open-case/store.ts';
import { currentSession, saveSettings } from '../station/store.ts';

/** The host builds from the draft on disk, so that is saved first. */
export function buildPacket(): Promise<Problem | undefined> {
  return errand(async () => {
    const unsaved = await ensureSaved();
    if (unsaved) return unsaved;
    const built = await host.buildPacket({ caseId: openCase().caseId });
    if (!built.ok) return built.error;
    await rememberCase(built.value);
    receiveCase(built.value);
    await rememberEquipment();
    return undefined;
  });
}

/** The first enrolment supplies the equipment, so that set-up need not ask and nobody types it twice. */
async function rememberEquipment(): Promise<void> {
  const { settings, mode } = currentSession();
  const [make = '', model = '', serialNumber = ''] = openCase().draft.fields.IMA?.[0] ?? [];
  const isTyped = mode === 'production' && openCase().draft.flats.some(({ equipment }) => !equipment);
  if (isTyped && settings.equipment.join('') === '')
    await saveSettings({ ...settings, equipment: [make, model, serialNumber] });
}
