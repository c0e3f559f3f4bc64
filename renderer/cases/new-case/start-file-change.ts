import type { Case } from '../../../core/cases/case.ts';
import {
  currentFields,
  dcnOnFile,
  fileNumberOf,
  retentionEndOf,
} from '../../../core/cases/dialogue/replies.ts';
import { draftAbout } from '../../../core/cases/editing/amendment.ts';
import { blankDraft, startCase } from '../../shared/open-case/opening.ts';

/** Opens an amendment or a purge of an enrolment, with what the RCMP holds of it now. */
export function startFileChange(type: 'IMA' | 'IMP', record: Case): void {
  const given = { IID: fileNumberOf(record), DCR: dcnOnFile(record), RDA: retentionEndOf(record) };
  const fields = { ...currentFields(record) };
  for (const [mnemonic, value] of Object.entries(given)) if (value) fields[mnemonic] = [[value]];
  startCase(draftAbout(blankDraft(type), { caseId: record.id, fields }));
}
