import { useCallback } from 'react';
import { readTransaction } from '../../../core/nist/read.ts';
import type { Transaction } from '../../../core/nist/transaction.ts';
import type { Result } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { useAsync } from '../../shared/ui/use-async.ts';

/** A packet or a reply that a case keeps. */
export type DocumentRef = { caseId: string } & (
  { tcn: string; replyId?: never } | { replyId: string; tcn?: never }
);

type DocumentIds = { caseId: string; tcn?: string; replyId?: string };

async function readDocument({ caseId, tcn = '', replyId }: DocumentIds): Promise<Result<Transaction>> {
  const read = await (replyId ? host.readReply({ caseId, replyId }) : host.readPacket({ caseId, tcn }));
  return read.ok ? readTransaction(read.value) : read;
}

/** Returns undefined while the document is being read. */
export function useDocument({ caseId, tcn, replyId }: DocumentRef): Result<Transaction> | undefined {
  return useAsync(useCallback(() => readDocument({ caseId, tcn, replyId }), [caseId, tcn, replyId]));
}

/** Those that can be read, by their ids. Undefined until all have been tried. */
export function useDocuments(
  caseId: string,
  key: 'tcn' | 'replyId',
  ids: readonly string[],
): Map<string, Transaction> | undefined {
  // Joined into one string, so that saving the draft does not cause them to be read again.
  const joined = ids.join();
  const readAll = useCallback(async () => {
    const documents = new Map<string, Transaction>();
    for (const id of joined.split(',').filter(Boolean)) {
      const read = await readDocument({ caseId, [key]: id });
      if (read.ok) documents.set(id, read.value);
    }
    return documents;
  }, [caseId, key, joined]);
  return useAsync(readAll);
}
