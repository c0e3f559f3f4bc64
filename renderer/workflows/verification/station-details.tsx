import { useState, type ReactNode } from 'react';
import { currentFlats } from '../../../core/cases/editing/flats.ts';
import { isError, type Finding } from '../../../core/rules/finding.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { useScanner } from '../../shared/station/devices.ts';
import { DraftField } from '../draft/draft-field.tsx';

const KNOWN_TO_THE_STATION = ['IMA', 'NOTF', 'FPCL'];

/** Asks for what the station usually supplies, only where it has not. */
export function StationDetails({ findings }: { findings: readonly Finding[] }): ReactNode {
  const scanner = useScanner();
  const isTaken = useOpenCase((open) => currentFlats(open.draft).length > 0);
  // Once asked for, a field stays, or it would vanish at its first letter.
  const [asked, setAsked] = useState<readonly string[]>([]);
  const lacking = KNOWN_TO_THE_STATION.filter(
    (mnemonic) =>
      !asked.includes(mnemonic) &&
      !(mnemonic === 'IMA' && scanner && !isTaken) &&
      findings.some((finding) => isError(finding) && finding.mnemonic === mnemonic),
  );
  if (lacking.length > 0) setAsked([...asked, ...lacking]);
  return asked.map((mnemonic) => <DraftField key={mnemonic} mnemonic={mnemonic} findings={findings} />);
}
