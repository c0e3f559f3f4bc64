import type { ReactElement } from 'react';
import { CaseList } from '../cases/worklist/case-list.tsx';
import { useMaySend } from '../shared/station/store.ts';
import { PassportListener } from '../workflows/enrolment/passport/new-enrolment.ts';

/** The worklist. Reading a passport here starts an enrolment. */
export function CasesPage(): ReactElement {
  return (
    <>
      {useMaySend('IMM') && <PassportListener />}
      <CaseList />
    </>
  );
}
