// What the test and the process that it kills tell each other.

import type { Case } from '../../core/cases/case.ts';
import type { StationFile } from '../../electron/station/access/station-file.ts';

export const PHASES = ['save', 'submit', 'key', 'send', 'receive', 'backup', 'restore'] as const;
export type Phase = (typeof PHASES)[number];

/** Which of a phase's changes to the file system goes wrong, counting from 1, and how. */
export interface Point {
  phase: Phase;
  step: number;
  fault: 'kill' | 'disk-full';
}

/** One line of the process's output. */
export type Report =
  | { kind: 'step'; phase: Phase; takesSpace: boolean }
  | { kind: 'fault' }
  /** The officer has been shown this. */
  | { kind: 'confirmed'; record: Case }
  /** The RCMP has put this reply in the incoming folder. */
  | { kind: 'reply'; tcn: string; type: 'ACKT' | 'SRE' | 'ERRT' }
  /** The leaver's account is disabled, and the administrator has kept this recovery key. */
  | { kind: 'changing-key'; oldFile: StationFile; recoveryKey: string }
  | { kind: 'key-changed' }
  | { kind: 'backing-up'; cases: Case[] }
  | { kind: 'backed-up'; path: string }
  | { kind: 'restored' };

export const reportsOf = <Kind extends Report['kind']>(reports: Report[], kind: Kind) =>
  reports.filter((report): report is Extract<Report, { kind: Kind }> => report.kind === kind);
