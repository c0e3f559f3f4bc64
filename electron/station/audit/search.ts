import type { AuditEntry } from '../../../core/audit/entries.ts';
import { matcherFor } from '../../../core/audit/filter.ts';
import type { AuditExtract, AuditQuery } from '../../../core/contract/audit.ts';
import { parseLine } from './chain.ts';
import type { Snapshot } from './chained-log.ts';
import { SEGMENT_ENTRIES, segmentOf } from './segments.ts';

/** So that one call ends within a moment, however rare a match is. */
const SEGMENTS_PER_CALL = 5;

/** Reads backwards from `before`, and opens only the segments that it needs. */
export async function searchLog(
  { head, chain, segments }: Snapshot,
  { filter, limit, before = head.sequence + 1 }: AuditQuery,
): Promise<AuditExtract> {
  const matches = matcherFor(filter);
  const entries: AuditEntry[] = [];
  const newest = segmentOf(Math.min(before - 1, head.sequence));
  const oldest = Math.max(0, newest - SEGMENTS_PER_CALL + 1);
  const endAt = (sequence: number): AuditExtract => ({
    entries,
    head,
    ...(sequence > 1 && { next: sequence }),
  });

  let reached = before;
  for (let segment = newest; segment >= oldest; segment--) {
    for (const text of (await segments.read(segment)).reverse()) {
      const line = parseLine(text);
      if (!line || line.sequence >= before) continue;
      const entry = chain.open(line);
      if (!matches(entry)) continue;
      if (entries.length === limit) return endAt(reached);
      entries.push(entry);
      reached = entry.sequence;
    }
  }
  return endAt(oldest * SEGMENT_ENTRIES + 1);
}
