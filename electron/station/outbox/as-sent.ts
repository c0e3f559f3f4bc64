import { traitsOf } from '../../../core/case-types.ts';
import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { rcmpRulesOf } from '../../../core/cases/editing/rules.ts';
import { MISSING_REASONS } from '../../../core/fingers/missing.ts';
import { isFinger } from '../../../core/fingers/positions.ts';
import { recordsOf } from '../../../core/nist/transaction.ts';
import { ok, type Result } from '../../../core/result.ts';
import { valuesOf } from '../../../core/rtid/received.ts';
import { storedTransaction } from '../vault/read-case.ts';
import type { ModeStore } from './mode-store.ts';

/** A result is about one packet, so a case that has been edited since gets that packet's details back. */
export async function asSent({ attachments }: ModeStore, record: Case, tcn: string): Promise<Result<Case>> {
  const { id, draft } = record;
  const isUnedited = statusOf(record) !== 'draft' && latestPacket(record)?.tcn === tcn;
  if (isUnedited || draft.request) return ok(record);
  const packet = await storedTransaction(attachments, id, tcn);
  if (!packet.ok) return packet;
  const fields = valuesOf(recordsOf(packet.value, 2)[0], rcmpRulesOf(draft.type));
  const missing = (fields.MFR ?? []).flatMap(([position, code, date = '']) => {
    const [finger, reason] = [Number(position), MISSING_REASONS.find((each) => each === code)];
    return isFinger(finger) && reason ? [{ finger, reason, date }] : [];
  });
  return ok({
    ...record,
    draft: { ...draft, fields, missing: traitsOf(draft.type).enrols ? missing : draft.missing },
  });
}
