import { create } from 'zustand';
import { blankDraft, startCase } from '../../../shared/open-case/opening.ts';
import { useZones } from './use-zones.ts';

/** A passport's zone, kept until the enrolment that it started is on screen. */
const usePendingZone = create<{ caseId?: string; text?: string }>(() => ({}));

export function startEnrolment(text: string): void {
  usePendingZone.setState({ caseId: startCase(blankDraft('IMM')), text });
}

export function pendingZoneOf(caseId: string): string | undefined {
  const pending = usePendingZone.getState();
  return pending.caseId === caseId ? pending.text : undefined;
}

export function forgetPendingZone(): void {
  usePendingZone.setState({}, true);
}

/** Draws nothing. While it is mounted, reading a passport starts an enrolment with it. */
export function PassportListener(): null {
  useZones(startEnrolment);
  return null;
}
