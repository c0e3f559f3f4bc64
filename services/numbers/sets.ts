// An agency has one sequence of TCNs, and one of DCNs for each day. This treats them alike.

import type { Range } from '../../core/contract/numbers.ts';
import { dcnParts } from '../../core/profiles/rcmp/control-numbers.ts';
import type { Numbers } from '../../core/station/number-sets.ts';
import { including, type Spans } from './spans.ts';

/** A DCN starts with its century, year and day of the year. */
export const DCN_DATE_LENGTH = 6;

/** The name of the TCNs' sequence. A sequence of DCNs is named by its day. */
export const TCNS = 'tcn';

export const NO_NUMBERS: Numbers = { tcns: [], dcns: {} };

export function spansIn({ tcns, dcns }: Numbers, sequence: string): Spans {
  return including(sequence === TCNS ? tcns : (dcns[sequence] ?? []));
}

export const sequencesIn = ({ dcns }: Numbers): string[] => [TCNS, ...Object.keys(dcns)];

export function numbersFrom(sequences: Iterable<string>, spansOf: (sequence: string) => Spans): Numbers {
  const all = [...new Set(sequences)].map((sequence): [string, Range[]] => [
    sequence,
    [...spansOf(sequence)],
  ]);
  const { [TCNS]: tcns = [], ...dcns } = Object.fromEntries(all.filter(([, spans]) => spans.length > 0));
  return { tcns, dcns };
}

export function union(...sets: Numbers[]): Numbers {
  return numbersFrom(sets.flatMap(sequencesIn), (sequence) =>
    including(sets.flatMap((set) => spansIn(set, sequence))),
  );
}

/** Applies `without` or `within` to each sequence. */
export function narrowed(set: Numbers, narrow: (own: Spans, other: Spans) => Spans, other: Numbers): Numbers {
  return numbersFrom(sequencesIn(set), (sequence) =>
    narrow(spansIn(set, sequence), spansIn(other, sequence)),
  );
}

/** Where a control number stands. */
export interface Position {
  readonly sequence: string;
  readonly number: number;
}

export const positionOfTcn = (tcn: string): Position => ({ sequence: TCNS, number: Number(tcn.slice(-6)) });

export function positionOfDcn(dcn: string): Position {
  return { sequence: dcn.slice(0, DCN_DATE_LENGTH), number: dcnParts(dcn).sequence };
}
