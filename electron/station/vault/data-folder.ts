import type { Mode } from '../../../core/station/modes.ts';
import type { CentralConnection } from '../../../services/central/connection.ts';
import type { Turns } from '../../../services/disk/turns.ts';
import type { TableStore } from '../../../services/tables/load.ts';
import type { FaultLog } from '../jobs/fault-log.ts';
import type { CaseIndex } from './case-store.ts';

/** A station's open data folder. It holds no key. */
export interface DataFolder {
  readonly dataDir: string;
  readonly caseIndexes: Readonly<Record<Mode, CaseIndex>>;
  /** Puts changes to the folder in order. Each case has its own turns, under its id. */
  readonly turns: Turns;
  readonly tables: TableStore;
  readonly central: CentralConnection;
  readonly log: FaultLog;
  readonly now: () => Date;
}
