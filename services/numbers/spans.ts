import type { Range } from '../../core/contract/numbers.ts';

/** A set of numbers, as ranges in order that do not touch. */
export type Spans = readonly Range[];

export function sizeOf(spans: Spans): number {
  return spans.reduce((total, { first, last }) => total + last - first + 1, 0);
}

export const only = (number: number): Range => ({ first: number, last: number });

export function contains(spans: Spans, number: number): boolean {
  return spans.some(({ first, last }) => first <= number && number <= last);
}

export function including(spans: Spans, ...added: Spans): Range[] {
  const merged: Range[] = [];
  for (const { first, last } of [...spans, ...added].sort((a, b) => a.first - b.first)) {
    const previous = merged.at(-1);
    if (!previous || first > previous.last + 1) merged.push({ first, last });
    else merged[merged.length - 1] = { first: previous.first, last: Math.max(previous.last, last) };
  }
  return merged;
}

/** The parts of `range` that are in none of the spans. */
export function gapsIn(range: Range, spans: Spans): Range[] {
  return [...spans, { first: Infinity, last: Infinity }]
    .map((span, index) => ({
      first: Math.max(range.first, (spans[index - 1]?.last ?? 0) + 1),
      last: Math.min(range.last, span.first - 1),
    }))
    .filter(({ first, last }) => first <= last);
}

export function without(spans: Spans, removed: Spans): Range[] {
  return spans.flatMap((span) => gapsIn(span, removed));
}

export function within(spans: Spans, bounds: Spans): Range[] {
  return without(spans, without(spans, bounds));
}

/** The first `count` numbers of the ranges, in the order given. */
export function firstOf(ranges: readonly Range[], count: number): Range[] {
  const taken: Range[] = [];
  for (const { first, last } of ranges) {
    const wanted = count - sizeOf(taken);
    if (wanted > 0) taken.push({ first, last: Math.min(last, first + wanted - 1) });
  }
  return taken;
}
