import type { FingerTemplate } from '../imaging/checks/lookalikes.ts';
import type { Language } from '../language.ts';
import type { Problem } from '../result.ts';
import type { Editions } from '../rules/profile.ts';
import type { ReceivedFlat } from './received.ts';
import type { Print, Verdict } from './verdict.ts';

/** What the simulator needs of its surroundings. A call rejects if the disk or a worker fails. */
export interface RtidServices {
  readonly now: Date;
  readonly editions: Editions;
  word(text: Problem, language: Language): string;
  /** Undefined if the image cannot be decoded. */
  takeTemplates(flat: ReceivedFlat): Promise<FingerTemplate[] | undefined>;
  keepPrints(dcn: string, prints: readonly Print[]): Promise<void>;
  /** Against the prints kept under `dcn`. */
  compare(probe: readonly Print[], dcn: string): Promise<Verdict>;
}
