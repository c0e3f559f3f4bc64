import type { ReactNode } from 'react';
import { PracticeControls } from '../devices/practice-controls.tsx';
import { useScanner } from '../devices/store.ts';
import { choosePractice, useOpenCase } from '../open-case/store.ts';

/** Who is at the practice scanner for the open case, while that scanner is in use. */
export function PracticeChoice(): ReactNode {
  const practice = useOpenCase((open) => open.practice);
  if (useScanner()?.kind !== 'practice') return null;
  return <PracticeControls value={practice} onChange={choosePractice} />;
}
