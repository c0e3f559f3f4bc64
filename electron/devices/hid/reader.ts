import type { HidDevice } from './backend.ts';

const BARCODE_USAGE_PAGE = 0x8c;
/** Badge reader, scanner, simple scanner. */
const READER_USAGES = new Set([1, 2, 3]);

const MICROSCAN = { id: 1, start: 2, capacity: 62 };
const ACCESS_IS = { id: 2, start: 5, capacity: 56 };
const CONTINUATION_OFFSET = 63;

/** Far more than a file number or a passport needs, and more than a full PDF417 barcode. */
const MAX_TEXT_BYTES = 4096;
/** A text's reports come milliseconds apart, and two scans much further. */
const SILENCE_MS = 250;

interface Piece {
  /** Absent when the report is damaged. */
  readonly bytes?: Uint8Array;
  /** The Microscan layout has no flag for this, so a full report may or may not be the last. */
  readonly more: 'yes' | 'no' | 'perhaps';
}

export function isReader({ usagePage, usage = 0 }: HidDevice): boolean {
  return usagePage === BARCODE_USAGE_PAGE && READER_USAGES.has(usage);
}

function pieceOf(report: Uint8Array): Piece | undefined {
  const [id, length = 0] = report;
  const layout = [MICROSCAN, ACCESS_IS].find((each) => each.id === id);
  if (!layout) return undefined;
  const end = layout.start + length;
  const bytes =
    length <= layout.capacity && end <= report.length ? report.subarray(layout.start, end) : undefined;
  if (layout === MICROSCAN) return { bytes, more: length >= layout.capacity ? 'perhaps' : 'no' };
  const flags = report[CONTINUATION_OFFSET];
  return flags === undefined ? { more: 'yes' } : { bytes, more: flags & 1 ? 'yes' : 'no' };
}

/** Joins a HID POS reader's reports into texts. A text that is damaged, unfinished or too long is dropped whole. */
export function createTextAssembler(onText: (text: string) => void): {
  take: (report: Uint8Array) => void;
  discard: () => void;
} {
  let gathered: number[] = [];
  let isSpoilt = false;
  let silence: NodeJS.Timeout | undefined;

  function discard(): void {
    clearTimeout(silence);
    gathered = [];
    isSpoilt = false;
  }

  function deliver(): void {
    // Latin-1 is the default character set of barcodes.
    const text = isSpoilt ? '' : Buffer.from(gathered).toString('latin1');
    discard();
    if (text !== '') onText(text);
  }

  function take(report: Uint8Array): void {
    const piece = pieceOf(report);
    if (!piece) return;
    clearTimeout(silence);
    if (piece.bytes && gathered.length + piece.bytes.length <= MAX_TEXT_BYTES) gathered.push(...piece.bytes);
    else isSpoilt = true;
    if (piece.more === 'no') deliver();
    else silence = setTimeout(piece.more === 'yes' ? discard : deliver, SILENCE_MS);
  }

  return { take, discard };
}
