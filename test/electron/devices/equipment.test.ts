import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { itemProblem } from '../../../core/rules/check-item.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { fitEquipment } from '../../../electron/devices/equipment.ts';

it('keeps what 2.8067 allows of what a scanner reports', () => {
  expect(fitEquipment({ make: 'Éclair_Bio/Tech', model: '(FIVE-0)', serialNumber: 'SN:12\0\0' })).toEqual({
    make: 'ECLAIR BIO TECH',
    model: 'FIVE-0',
    serialNumber: 'SN 12',
  });
});

it('gives a valid 2.8067 whatever a scanner reports', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'Ab1 -_.(é'.split('')), fc.string({ unit: 'binary', maxLength: 1 })),
    maxLength: 80,
    size: 'max',
  });
  fc.assert(
    fc.property(fc.record({ make: text, model: text, serialNumber: text }), (reported) => {
      const items = Object.values(fitEquipment(reported));
      expect(
        FIELDS.IMA.items.flatMap((rule, index) => itemProblem(rule, items[index]!, NO_UPDATES) ?? []),
      ).toEqual([]);
    }),
  );
});
