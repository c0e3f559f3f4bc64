import type { ReactElement } from 'react';
import { StoredContents } from './contents.tsx';

/** Every populated tag of a reply, named and decoded in the officer's language. */
export function ReplyView({ caseId, replyId }: { caseId: string; replyId: string }): ReactElement {
  return <StoredContents caseId={caseId} replyId={replyId} />;
}
