import type { Equipment } from '../../core/devices/devices.ts';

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
