import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { askWhereToSave } from '../../shared/ui/download.ts';

/** Exporting records the packet as sent, so it waits until there is somewhere to save it. */
export async function exportPacket(record: Case): Promise<Problem | undefined> {
  const save = await askWhereToSave(`${latestPacket(record)!.tcn}.nist`);
  if (!save) return undefined;
  const packet = await host.exportPacket({ caseId: record.id });
  if (!packet.ok) return packet.error;
  return (await save(packet.value.bytes)) ? undefined : problem('case.export-not-saved');
}
