import { withoutAccents } from '../../core/accents.ts';
import type { Equipment } from '../../core/devices/devices.ts';
import { FIELDS } from '../../core/profiles/rcmp/type-2-fields.ts';
import { normaliseItem } from '../../core/rules/normalise.ts';

function fitted(text: string, item: number): string {
  const rule = FIELDS.IMA.items[item]!;
  const allowed = withoutAccents(text)
    .toUpperCase()
    .replace(/./gsu, (character) => (rule.characters!.pattern.test(character) ? character : ' '));
  // Cutting can leave a special character last, where it may not stand (ICD 2.2.8).
  return normaliseItem(rule, normaliseItem(rule, allowed).slice(0, rule.max)) || 'UNKNOWN';
}

/** 2.8067 needs all three parts, in the ICD's characters. A device may report anything. */
export function fitEquipment({ make, model, serialNumber }: Equipment): Equipment {
  return { make: fitted(make, 0), model: fitted(model, 1), serialNumber: fitted(serialNumber, 2) };
}
