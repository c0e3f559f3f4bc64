import type { i18n } from 'i18next';
import { csvOf } from '../../../core/audit/csv.ts';
import type { Progress } from '../../../core/contract/progress.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { currentLanguage } from '../language.ts';
import { unlessCancelled } from '../ui/unless-cancelled.ts';
import { gather, type ReadEntries } from './gather.ts';
import { localTime, spreadsheetRows } from './wording.ts';

/** A file of about 30 MB, which the page builds in memory. */
const MAX_EXPORTED = 100_000;

interface Exporter {
  /** Gives the number of entries saved. */
  readonly run: (read: ReadEntries, translator: i18n) => Promise<Result<number>>;
  readonly progress: () => Promise<Result<Progress>>;
  readonly cancel: () => Promise<void>;
}

/** Saves the entries that match a filter as CSV, one export at a time. */
export function createExporter(save: (name: string, bytes: Uint8Array) => Promise<boolean> | void): Exporter {
  let fraction = 0;
  let abort = new AbortController();
  return {
    async run(readEntries, translator) {
      fraction = 0;
      abort = new AbortController();
      const { signal } = abort;
      const read = await unlessCancelled(
        gather(readEntries, { limit: MAX_EXPORTED + 1 }, ({ next = 0, head }) => {
          // The log is read from its head backwards.
          if (head) fraction = 1 - next / (head.sequence + 1);
          return !signal.aborted;
        }),
        signal,
      );
      if (!read) return fail('host.cancelled');
      if (!read.ok) return read;
      const { entries } = read.value;
      if (entries.length > MAX_EXPORTED) return fail('audit.too-many', { limit: MAX_EXPORTED });
      const [today] = localTime(new Date().toISOString()).split(' ');
      const csv = csvOf(spreadsheetRows(entries.reverse(), translator), currentLanguage());
      const isSaved = await save(`audit-${today}.csv`, new TextEncoder().encode(csv));
      return isSaved === false ? fail('host.cancelled') : ok(entries.length);
    },
    progress: () => Promise.resolve(ok({ fraction })),
    cancel: () => Promise.resolve(abort.abort()),
  };
}
