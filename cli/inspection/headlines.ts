// What `inspect` says before the records, so that it is not missed among them.

import { summariseReply } from '../../core/cases/dialogue/replies.ts';
import type { Transaction } from '../../core/nist/transaction.ts';
import { rcmpWith } from '../../core/profiles/rcmp/profile.ts';
import { FILES_SEARCHED, SEARCH_RESULTS } from '../../core/profiles/rcmp/tables.ts';
import { entryOf, type Editions } from '../../core/rules/profile.ts';
import { entryIn } from '../../core/rules/tables/editions.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { purgeIn, purgeNote } from '../purge.ts';

/** A match leads. A result that is in no table comes next, since it may be one. */
const RANKS: Readonly<Record<string, number>> = { I: 0, U: 2, N: 3 };
const rankOf = (result: string): number => RANKS[result] ?? 1;

export function headlinesOf(transaction: Transaction, editions: Editions, terminal: Terminal): string[] {
  if (!rcmpWith(editions).recognises(transaction)) return [];
  const purge = purgeIn(transaction);
  if (purge) return [terminal.explain(purgeNote(purge)).message];

  return (summariseReply(transaction).searches ?? [])
    .toSorted((a, b) => rankOf(a.result) - rankOf(b.result) || a.fileType.localeCompare(b.fileType))
    .map(({ result, fileType, fileNumber }) =>
      terminal.text('cli.inspect.named', {
        name:
          result === 'I'
            ? terminal.text('cli.inspect.match')
            : (entryOf(SEARCH_RESULTS, result)?.[terminal.language] ?? result),
        value:
          `${entryIn(editions, FILES_SEARCHED, fileType)?.[terminal.language] ?? fileType} ${fileNumber}`.trim(),
      }),
    );
}
