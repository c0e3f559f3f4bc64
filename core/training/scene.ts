import { traitsOf } from '../case-types.ts';
import type { Draft } from '../cases/draft.ts';
import { identityFields } from './applicants.ts';
import { EXERCISES } from './exercises.ts';
import type { Run } from './runs.ts';

/** What a run's form holds before the trainee begins. An amendment starts from the file, mistake included. */
export function openingFields({ exercise, file }: Run): Draft['fields'] {
  const { type, applicant, onFile } = EXERCISES[exercise];
  if (traitsOf(type).fileChange !== 'amend' || !file) return {};
  return {
    ...identityFields({ ...applicant, ...onFile }),
    IID: [[file.fileNumber]],
    DCR: [[file.dcn]],
  };
}
