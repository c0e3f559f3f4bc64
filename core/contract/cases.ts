import type { Case } from '../cases/case.ts';
import type { Draft } from '../cases/draft.ts';
import type { OperatorNames } from '../station/accounts.ts';
import { operation } from './operation.ts';

export const CASE_OPERATIONS = {
  /** The revision of every case in the vault, by id, for checking the working set against. */
  listCases: operation<void, Record<string, number>>(),
  /** A case that cannot be read is named in `damaged`, and does not hide the others. */
  readCases: operation<{ ids: readonly string[] }, { cases: Case[]; damaged: string[] }>(),
  readOperatorNames: operation<void, OperatorNames>(),
  /** Opens the case if it is new. Answers once it is on disk. Refused once a packet is built. */
  saveDraft: operation<{ caseId: string; draft: Draft }, Case>(),
  /** Removes a draft of which no packet may have left the station, images included. */
  discardDraft: operation<{ caseId: string }, null>(),
};
