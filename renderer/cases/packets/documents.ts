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

export async function readDocument({
  caseId,
  tcn = '',
  replyId,
}: {
  caseId: string;
  tcn?: string;
  replyId?: string;
}): Promise<Result<Transaction>> {
  const read = await (replyId ? host.readReply({ caseId, replyId }) : host.readPacket({ caseId, tcn }));
  return read.ok ? readTransaction(read.value) : read;
}

/** Returns undefined while the document is being read. */
export function useDocument({ caseId, tcn, replyId }: DocumentRef): Result<Transaction> | undefined {
  return useAsync(useCallback(() => readDocument({ caseId, tcn, replyId }), [caseId, tcn, replyId]));
}
