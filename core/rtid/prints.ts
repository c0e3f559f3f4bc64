import type { FingerTemplate } from '../imaging/checks/lookalikes.ts';
import { minutiaeIn } from '../imaging/matching/match.ts';
import type { RtidServices } from './services.ts';
import type { SubjectFile } from './ledger.ts';
import type { ReceivedFlat } from './received.ts';
import type { Print, Verdict } from './verdict.ts';

/** The worst NFIQ score that needs no override. */
const QUALITY_THRESHOLD = 3;

/** With fewer minutiae than this a print is of no use, whatever score it claims. */
const FEWEST_MINUTIAE = 6;

export const isIllegible = ({ template }: FingerTemplate): boolean => minutiaeIn(template) < FEWEST_MINUTIAE;

/** Undefined if the image cannot be decoded. */
export async function printsOf(flat: ReceivedFlat, services: RtidServices): Promise<Print[] | undefined> {
  const poor = flat.boxes.filter(({ nfiq }) => nfiq > QUALITY_THRESHOLD).map(({ finger }) => finger);
  const templates = await services.takeTemplates(flat);
  return templates?.map((each) => ({ ...each, isPoor: poor.includes(each.finger) || isIllegible(each) }));
}

/** A match with any one of a file's enrolments is enough. */
export async function compareWithFile(
  probe: readonly Print[],
  file: SubjectFile,
  services: RtidServices,
): Promise<Verdict> {
  let verdict: Verdict = 'U';
  for (const { dcn } of file.enrolments) {
    const found = await services.compare(probe, dcn);
    if (found === 'I') return found;
    if (found === 'N') verdict = found;
  }
  return verdict;
}
