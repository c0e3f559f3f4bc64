import type { Case } from '../cases/case.ts';
import type { Draft } from '../cases/draft.ts';
import type { OperatorNames } from '../station/accounts.ts';
import { namesOf } from './operation.ts';

export interface CaseOperations {
  /** The revision of every case in the vault, by id, for checking the working set against. */
  listCases(): Record<string, number>;
  /** A case that cannot be read is named in `damaged`, and does not hide the others. */
  readCases(request: { ids: readonly string[] }): { cases: Case[]; damaged: string[] };
  readOperatorNames(): OperatorNames;
  /** Opens the case if it is new. Answers once it is on disk. Refused once a packet is built. */
  saveDraft(request: { caseId: string; draft: Draft }): Case;
  /** Removes a draft of which no packet may have left the station, images included. */
  discardDraft(request: { caseId: string }): null;
}

export const CASE_OPERATIONS = namesOf<CaseOperations>({
  listCases: true,
  readCases: true,
  readOperatorNames: true,
  saveDraft: true,
  discardDraft: true,
});
