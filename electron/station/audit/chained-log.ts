import { join } from 'node:path';
import { ORIGIN, type AuditRecord } from '../../../core/audit/entries.ts';
import { ok, type Result } from '../../../core/result.ts';
import { isTemporary, namesIn } from '../../../services/disk/files.ts';
import type { Keys } from '../../../services/disk/sealing.ts';
import { createTurns } from '../../../services/disk/turns.ts';
import { anchorIn, type Anchor } from './anchor.ts';
import { chainWith, formatLine, linkOf, parseLine, type Chain, type Line } from './chain.ts';
import { SEGMENT_ENTRIES, segmentOf, segmentsIn, type Segments } from './segments.ts';
import { WAITING_FOLDER } from './waiting.ts';

/** The log as it stood at one moment. It can be read while more is appended. */
export interface Snapshot extends Anchor {
  readonly chain: Chain;
  readonly segments: Segments;
}

export interface ChainedLog {
  /** Resolves once the records are on disk. If it fails, they are written with the next ones. */
  append(records: readonly AuditRecord[]): Promise<Result<Snapshot>>;
}

export function openChainedLog(folder: string, auditKeys: Keys, now: () => Date): ChainedLog {
  const chain = chainWith(auditKeys);
  const segments = segmentsIn(join(folder, 'log'));
  const anchorFile = anchorIn(folder, auditKeys);
  const turns = createTurns();
  const unwritten: AuditRecord[] = [];
  let anchor: Anchor | undefined;
  let isInDoubt = true;

  async function linesOf(segment: number): Promise<Line[]> {
    return (await segments.read(segment)).flatMap((text) => parseLine(text) ?? []);
  }

  /** For a log that is new, or that has lost its anchor. */
  async function startAnchor(): Promise<Anchor> {
    const names = await namesIn(folder);
    if (names.every((name) => name === WAITING_FOLDER || isTemporary(name))) {
      await anchorFile.write({ head: ORIGIN });
      return { head: ORIGIN };
    }
    let last: Line | undefined;
    for (const segment of (await segments.numbers()).reverse()) last ??= (await linesOf(segment)).at(-1);
    const head = linkOf(last ?? ORIGIN);
    unwritten.unshift({ at: now().toISOString(), action: 'anchor-lost' });
    return { head, lostAt: head.sequence + 1 };
  }

  /** A crash can leave entries beyond the anchor. If the log falls short of it instead, the gap stays for good. */
  async function catchUp({ head, lostAt }: Anchor): Promise<Anchor> {
    const first = segmentOf(head.sequence);
    for (const segment of (await segments.numbers()).filter((each) => each >= first)) {
      await segments.mend(segment);
      for (const line of await linesOf(segment)) if (chain.follows(head, line)) head = linkOf(line);
    }
    return { head, lostAt };
  }

  /** As many as the current segment has room for. */
  async function writeSome({ head, lostAt }: Anchor): Promise<Anchor> {
    const segment = segmentOf(head.sequence + 1);
    const records = unwritten.slice(0, SEGMENT_ENTRIES - (head.sequence % SEGMENT_ENTRIES));
    let text = '';
    for (const record of records) {
      const line = chain.extend(head, record);
      text += formatLine(line);
      head = linkOf(line);
    }
    await segments.append(segment, text);
    unwritten.splice(0, records.length);
    return { head, lostAt };
  }

  async function flush(): Promise<Result<Snapshot>> {
    if (!anchor) {
      const stored = await anchorFile.read();
      if (!stored.ok) return stored;
      anchor = stored.value ?? (await startAnchor());
    }
    if (isInDoubt || unwritten.length > 0) {
      if (isInDoubt) anchor = await catchUp(anchor);
      isInDoubt = true;
      while (unwritten.length > 0) anchor = await writeSome(anchor);
      await anchorFile.write(anchor);
      isInDoubt = false;
    }
    return ok({ ...anchor, chain, segments });
  }

  return {
    append(records) {
      for (const record of records) unwritten.push(record);
      return turns.take('log', flush);
    },
  };
}
