import { useEffect } from 'react';
import { traitsOf } from '../../../core/case-types.ts';
import { host } from '../../shared/host/host.ts';
import { choosePractice } from '../../shared/open-case/editing.ts';
import { isOpen, openCase } from '../../shared/open-case/store.ts';
import { newPractice, practiceOf, useScanner } from '../../shared/station/devices.ts';
import { findCases } from '../../shared/worklist/store.ts';

/** Brings to the practice scanner the person whose enrolment opened this file, unless another has been chosen. */
export function useEnrolledPerson(number: string | undefined): void {
  const isPractice = useScanner()?.kind === 'practice';
  useEffect(() => {
    if (isPractice && number) void offerPersonOf(number.trim(), openCase().caseId);
  }, [isPractice, number]);
}

async function offerPersonOf(number: string, caseId: string): Promise<void> {
  const found = await findCases(number);
  const enrolment = found.findLast(({ type, fileNumber }) => traitsOf(type).enrols && fileNumber === number);
  if (!enrolment) return;
  const read = await host.readCases({ ids: [enrolment.id] });
  if (!read.ok || !isOpen(caseId)) return;
  const { person } = read.value.cases[0]?.draft.practice ?? newPractice(enrolment.id);
  const practice = practiceOf(openCase());
  if (practice.person === newPractice(caseId).person) choosePractice({ ...practice, person });
}
