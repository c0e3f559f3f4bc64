import type { Problem } from '../result.ts';
import type { Mode } from '../station/modes.ts';
import { operation } from './operation.ts';

/** Sequence numbers, both ends included. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

export interface Sequence extends Range {
  /** The last number that counts as used, or 0. For a DCN, today's. */
  readonly used: number;
}

export interface SequenceView extends Sequence {
  /** Before the TCN rolls over, or the day's DCNs run out. */
  readonly left: number;
}

/** Each agency counts apart in each mode. */
export interface Series {
  /** As in 1.008, such as `ON12345`. */
  readonly agency: string;
  readonly mode: Mode;
}

export interface SeriesView extends Series {
  readonly tcn: SequenceView;
  readonly dcn: SequenceView;
}

export interface SequenceChange extends Range {
  /** Only to raise the counter. */
  readonly used?: number;
}

export interface SeriesChange extends Series {
  readonly tcn: SequenceChange;
  readonly dcn: SequenceChange;
}

/** What a station that has joined its agency's server has left. */
export interface LeaseView extends Series {
  readonly tcns: number;
  readonly dcnsToday: number;
  /** The last day that it can work offline at its busiest, as CCYYMMDD. Absent if today's numbers are gone. */
  readonly lastsUntil?: string;
  readonly answeredAt?: string;
}

export interface NumbersView {
  /** When the restored backup was made, for as long as its counters await confirmation. */
  readonly heldSince?: string;
  /** Those that the station counts for itself. */
  readonly series: readonly SeriesView[];
  readonly leases: readonly LeaseView[];
}

export const NUMBER_OPERATIONS = {
  /** Every series in use, with those of the station's agencies and of `agency`. */
  readNumbers: operation<{ agency?: string }, NumbersView>(),
  saveNumbers: operation<SeriesChange, SeriesView>(),
  /** Lets numbers be issued again after a restore. */
  confirmNumbers: operation<void, null>(),
  /** What the operator should know about the numbers of this agency and mode. */
  numberWarnings: operation<void, Problem[]>(),
};
