import { TEMPORARY_RESIDENT_FILE } from '../profiles/rcmp/tables.ts';
import type { RtidServices } from './services.ts';
import type { ForcedReply } from './forced.ts';
import { fileNumbered, type Ledger } from './ledger.ts';
import { compareWithFile, printsOf } from './prints.ts';
import { flatsOf, type Received } from './received.ts';
import { unreadableImage } from './rejections.ts';
import type { Decision } from './replies.ts';
import type { Print } from './verdict.ts';

const FORCED_RESULTS: Partial<Record<ForcedReply, string>> = {
  'srv-match': 'I',
  'srv-non-match': 'N',
  'srv-unable': 'U',
  'srv-not-found': 'X',
};

/** Answers a valid VER, which is never acknowledged (ICD 3.1.2). */
export async function verify(
  received: Received,
  ledger: Ledger,
  services: RtidServices,
  forced?: ForcedReply,
): Promise<Decision> {
  const { AFN } = received.fields;
  const result = (VSR: string): Decision => ({ ledger, replies: [{ type: 'SRV', values: { VSR, AFN } }] });
  const forcedResult = forced && FORCED_RESULTS[forced];
  if (forcedResult) return result(forcedResult);

  const [fileType, number = ''] = AFN?.[0] ?? [];
  const file = fileType === TEMPORARY_RESIDENT_FILE ? fileNumbered(ledger, number) : undefined;
  if (!file) return result('X');

  // Templates are most of the work, so a further flat is read only while there is doubt.
  const probe: Print[] = [];
  for (const flat of flatsOf(received).sort((a, b) => b.boxes.length - a.boxes.length)) {
    const prints = await printsOf(flat, services);
    if (!prints) return { ledger, rejections: [unreadableImage(flat.position)] };
    probe.push(...prints);
    const verdict = await compareWithFile(probe, file, services);
    if (verdict !== 'U') return result(verdict);
  }
  return result('U');
}
