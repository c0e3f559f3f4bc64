import { create } from 'zustand';
import type { Draft } from '../../../core/cases/draft.ts';
import type { DeviceReport, ScannerStatus } from '../../../core/devices/devices.ts';
import type { Practice } from '../../../core/devices/practice.ts';
import type { Problem } from '../../../core/result.ts';
import { host } from '../host/host.ts';

interface Devices {
  /** Unknown until the host has looked. */
  report?: DeviceReport;
  /** Why the host could not look. */
  failure?: Problem;
  /** The officer's choice, if any. */
  chosenId?: string;
  /** The real scanner last in use. No other takes its place unasked when it is unplugged. */
  heldId?: string;
}

export const useDevices = create<Devices>(() => ({}));

function scannerOf({ report, chosenId, heldId }: Devices): ScannerStatus | undefined {
  const usable = report?.scanners.filter(({ refusal }) => !refusal) ?? [];
  const wantedId = chosenId ?? heldId;
  return wantedId ? usable.find(({ id }) => id === wantedId) : usable[0];
}

function receive(report: DeviceReport): void {
  const scanner = scannerOf({ ...useDevices.getState(), report });
  useDevices.setState({ report, ...(scanner && scanner.kind !== 'practice' && { heldId: scanner.id }) });
}

host.subscribe((event) => {
  if (event.kind === 'devices-changed') receive(event.report);
});

/** What may be used depends on the mode, so each sign-in starts afresh. Unlocking does not. */
export function forgetDevices(): void {
  useDevices.setState({}, true);
}

export async function refreshDevices(): Promise<void> {
  useDevices.setState({ failure: undefined });
  const report = await host.listDevices();
  if (report.ok) receive(report.value);
  else useDevices.setState({ failure: report.error });
}

export function chooseScanner(chosenId: string): void {
  useDevices.setState({ chosenId });
}

export function currentScanner(): ScannerStatus | undefined {
  return scannerOf(useDevices.getState());
}

export function useScanner(): ScannerStatus | undefined {
  return useDevices(scannerOf);
}

export function useIsScannerLost(): boolean {
  return useDevices((devices) => !scannerOf(devices) && (devices.chosenId ?? devices.heldId) !== undefined);
}

export function practiceOf({ caseId, draft }: { caseId: string; draft: Draft }): Practice {
  return draft.practice ?? newPractice(caseId);
}

/** A case keeps its practice person from one visit to the next. */
export function newPractice(caseId: string): Practice {
  return { person: 1000 + (parseInt(caseId.slice(0, 8), 16) % 1e9), act: 'good' };
}
