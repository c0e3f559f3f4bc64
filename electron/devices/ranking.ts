import type { Equipment, ScannerInfo } from '../../core/devices/devices.ts';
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

function fitted(text: string, length: number): string {
  const plain = text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^!-~]+/g, ' ');
  return plain.trim().toUpperCase().slice(0, length).trim() || 'UNKNOWN';
}

/** 2.8067 needs all three parts, in printable characters. A device may report anything. */
export function fitEquipment({ make, model, serialNumber }: Equipment): Equipment {
  return { make: fitted(make, 25), model: fitted(model, 25), serialNumber: fitted(serialNumber, 50) };
}
