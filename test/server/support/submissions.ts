import { writeTransaction } from '../../../core/nist/write.ts';
import { assemble } from '../../../core/profiles/rcmp/assemble.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { submission } from '../../core/profiles/rcmp/packets.ts';

type Given = Parameters<typeof submission>;

/** A sound packet of today's date. */
export function packetOf(
  type: Given[0],
  agency: string,
  numbers: { tcn: string; dcn?: string },
  flats: NonNullable<Given[2]>,
) {
  const own = { IMM: flats, VER: flats.slice(0, 1), IMA: [], IMP: [] }[type];
  const typed = submission(type, { OAI: agency }, own);
  const { transaction } = assemble(typed, { now: new Date(), editions: NO_UPDATES, numbers });
  return { tcn: numbers.tcn, bytes: Buffer.from(writeTransaction(transaction)) };
}
