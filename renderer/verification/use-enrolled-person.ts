import { useEffect } from 'react';
import { findCases } from '../cases/store.ts';
import { newPractice, useScanner } from '../devices/store.ts';
import { isOpen, openCase, update } from '../open-case/store.ts';

/** Brings to the practice scanner the person whose enrolment opened this file, unless another has been chosen. */
export function useEnrolledPerson(number: string | undefined): void {
  const isPractice = useScanner()?.kind === 'practice';
  useEffect(() => {
    if (isPractice && number) void offerPersonOf(number.trim(), openCase().caseId);
  }, [isPractice, number]);
}

async function offerPersonOf(number: string, caseId: string): Promise<void> {
  const found = await findCases(number);
  const enrolment = found.findLast(({ type, fileNumber }) => type === 'IMM' && fileNumber === number);
  if (!enrolment || !isOpen(caseId)) return;
  const { practice } = openCase();
  if (practice.person === newPractice(caseId).person)
    update({ practice: { ...practice, person: newPractice(enrolment.id).person } });
}
