// Copies the log to the central server. The server remembers how far it has got, so that the station cannot.

import { ORIGIN, type Link } from '../../../core/audit/entries.ts';
import { ok, type Result } from '../../../core/result.ts';
import type { CentralClient } from '../../../services/central/client.ts';
import {
  linkSchema,
  MAX_UPLOAD_BYTES,
  MAX_UPLOADED_ENTRIES,
} from '../../../services/central/protocol/audit.ts';
import { parseLine, type Line } from './chain.ts';
import type { ChainedLog, Snapshot } from './chained-log.ts';
import { segmentOf } from './segments.ts';

const PATH = '/v1/audit';

/** A long history is spread over several calls, so that the station's other work with the server has its turn. */
const BATCHES_PER_CALL = 20;

/** The entry numbered `first` and a batch of those after it, in order, whatever has been done to the files. */
async function linesFrom({ head, chain, segments }: Snapshot, first: number): Promise<Line[]> {
  const lines = new Map<number, Line>();
  for (const segment of await segments.numbers()) {
    if (segment < segmentOf(first) || lines.size > MAX_UPLOADED_ENTRIES) continue;
    for (const line of (await segments.read(segment)).flatMap((text) => parseLine(text) ?? [])) {
      const { sequence } = line;
      if (sequence < first || sequence > head.sequence || segmentOf(sequence) !== segment) continue;
      if (!lines.has(sequence) || chain.open(line).action !== 'unreadable') lines.set(sequence, line);
    }
  }
  return [...lines.values()].sort((one, other) => one.sequence - other.sequence);
}

/** Undefined if there is nothing to tell. */
async function uploadAfter(log: Snapshot, held: Link): Promise<object | undefined> {
  const lines = await linesFrom(log, held.sequence);
  const own = lines[0]?.sequence === held.sequence ? lines.shift()! : ORIGIN;
  const after = { sequence: held.sequence, hash: own.hash };
  if (after.hash !== held.hash) return { after, entries: [] };
  const entries = lines.slice(0, MAX_UPLOADED_ENTRIES).map((line, index) => {
    const previous = lines[index - 1] ?? after;
    // The hash of an entry that follows a gap cannot be checked.
    const isAltered = line.sequence === previous.sequence + 1 && !log.chain.follows(previous, line);
    return { ...log.chain.open(line), ...(isAltered && { isAltered }) };
  });
  // An entry that lists changes can be long, and a batch that was refused would hold back all the rest.
  while (entries.length > 1 && Buffer.byteLength(JSON.stringify({ after, entries })) > MAX_UPLOAD_BYTES)
    entries.length = Math.ceil(entries.length / 2);
  return entries.length > 0 ? { after, entries } : undefined;
}

/** With nothing new, it costs one small request and reads no file. */
export async function uploadAudit(
  log: ChainedLog,
  client: Pick<CentralClient, 'ask'>,
): Promise<Result<null>> {
  let held = await client.ask('GET', PATH, linkSchema);
  for (let batch = 0; held.ok && batch < BATCHES_PER_CALL; batch++) {
    // Read after the server has spoken, or an upload that ran meanwhile would make the log seem short.
    const snapshot = await log.append([]);
    if (!snapshot.ok) return snapshot;
    const body =
      snapshot.value.head.hash !== held.value.hash && (await uploadAfter(snapshot.value, held.value));
    if (!body) break;
    held = await client.ask('POST', PATH, linkSchema, { body });
  }
  return held.ok ? ok(null) : held;
}
