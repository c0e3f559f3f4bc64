import type { Case } from '../../core/cases/case.ts';
import { startAbout } from './start-about.ts';

export function startAmendment(record: Case): void {
  startAbout('IMA', record);
}
