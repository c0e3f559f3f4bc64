import type { ScannerInfo } from '../../core/devices/devices.ts';
import { problem, type Problem } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';

export function isForPracticeOnly({ kind, takes }: ScannerInfo): boolean {
  return kind === 'practice' || takes === 'fingers';
}

export function refusalOf(scanner: ScannerInfo, mode: Mode): Problem | undefined {
  if (mode !== 'production' || !isForPracticeOnly(scanner)) return undefined;
  return problem(scanner.kind === 'practice' ? 'device.practice-refused' : 'device.reader-refused');
}

/** Real four-finger scanners, then single-finger readers, then the practice scanner. */
export function byPreference(a: ScannerInfo, b: ScannerInfo): number {
  const rank = (scanner: ScannerInfo): number =>
    Number(isForPracticeOnly(scanner)) + Number(scanner.kind === 'practice');
  return rank(a) - rank(b);
}
