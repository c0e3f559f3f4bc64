import type { Case } from '../../core/cases/case.ts';
import { startAbout } from '../amendment/start-about.ts';

export function startPurge(record: Case): void {
  startAbout('IMP', record);
}
