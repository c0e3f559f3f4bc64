import { open, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import {
  createAtomically,
  makeFolder,
  namesIn,
  PRIVATE_FILE,
  readIfPresent,
} from '../../../services/disk/files.ts';

/** Under 1 MB: quick to read whole, and a million entries are only 500 files. */
export const SEGMENT_ENTRIES = 2000;

/** The log's files, numbered from 0. */
export interface Segments {
  numbers(): Promise<number[]>;
  /** Whole lines only. */
  read(segment: number): Promise<string[]>;
  /** Resolves once the text is on disk. */
  append(segment: number, text: string): Promise<void>;
  /** Drops what a crash left of a last line. */
  mend(segment: number): Promise<void>;
}

export function segmentOf(sequence: number): number {
  return Math.floor(Math.max(0, sequence - 1) / SEGMENT_ENTRIES);
}

export const segmentName = (segment: number): string => `${String(segment).padStart(6, '0')}.log`;

export function segmentsIn(folder: string): Segments {
  const pathOf = (segment: number): string => join(folder, segmentName(segment));
  const textOf = async (segment: number): Promise<string> =>
    (await readIfPresent(pathOf(segment)))?.toString('latin1') ?? '';
  let lastMade: number | undefined;

  return {
    async numbers() {
      const names = (await namesIn(folder)).filter((name) => /^\d{6}\.log$/.test(name));
      return names.sort().map((name) => Number.parseInt(name, 10));
    },
    read: async (segment) => (await textOf(segment)).split('\n').slice(0, -1),
    async append(segment, text) {
      if (segment !== lastMade) {
        // Flushing a file does not make its name durable.
        await makeFolder(folder);
        await createAtomically(pathOf(segment), '');
        lastMade = segment;
      }
      const handle = await open(pathOf(segment), 'a', PRIVATE_FILE);
      try {
        await handle.appendFile(text);
        await handle.datasync();
      } finally {
        await handle.close();
      }
    },
    async mend(segment) {
      const text = await textOf(segment);
      const whole = text.lastIndexOf('\n') + 1;
      if (whole < text.length) await truncate(pathOf(segment), whole);
    },
  };
}
