import { PPI, WHITE } from '../../imaging/image.ts';
import type { NistRecord } from '../../nist/transaction.ts';
import { ok, type Result } from '../../result.ts';
import { fieldsOf, filledIn, type Shorthand, toValues } from '../../rules/assembly.ts';
import { recordNotAllowed } from '../../rules/check-contents.ts';
import { checkRecord } from '../../rules/check-record.ts';
import { errorAt, type Finding } from '../../rules/finding.ts';
import type { FieldRule, FieldValue, FieldValues } from '../../rules/profile.ts';
import { NO_UPDATES } from '../../rules/tables/editions.ts';
import type { PartnerImage } from '../partner.ts';
import {
  FINGERS,
  OTHER_IMAGES,
  PATTERN_BYTES,
  perDecimetre,
  POSITION_BYTES,
  SIGNATURES,
} from './image-records.ts';
import { BITMAP, COMPRESSION_CODE, UNUSED, VECTORS } from './tables.ts';
import { packType7 } from './type-7.ts';

export const entry = (...items: (string | number)[]): FieldValue => [items.map(String)];

/** A Type-7's position is its IMD and its impression its IMT. A Type-8's are its SIG and SRT. */
function derivedValues(image: PartnerImage): Shorthand {
  const { record, position, impression, width, height, ppi, compression, fields } = image;
  const raster = { ISR: ppi === PPI ? 0 : 1, HLL: width, VLL: height, GCA: COMPRESSION_CODE[compression] };
  if (record === FINGERS.type) return { ...raster, IMP: impression, FGP: position };
  if (record === SIGNATURES.type) {
    const isVectors = (fields?.SRT?.join() ?? String(impression)) === VECTORS;
    const size = isVectors ? { ISR: 0, HLL: 0, VLL: 0 } : raster;
    return { ...size, SIG: position, SRT: impression };
  }
  const isFrictionRidge = (fields?.IMT?.join() ?? String(impression)) === '1';
  return {
    ...raster,
    IMT: isFrictionRidge ? 1 : 2,
    IMD: position,
    PCN: [Array.from({ length: PATTERN_BYTES }, () => '0')],
    IMR: isFrictionRidge ? entry(0, 0, 0, 0) : entry(perDecimetre(ppi), 1, WHITE, 0),
  };
}

/** Eight pixels to a byte, with black as 1 and each line filling its last byte. */
function bitmapOf({ data, width, height }: PartnerImage): Uint8Array {
  const stride = Math.ceil(width / 8);
  const bitmap = new Uint8Array(stride * height);
  data.forEach((grey, index) => {
    const x = index % width;
    if (grey < WHITE / 2) bitmap[Math.floor(index / width) * stride + (x >> 3)]! |= 0x80 >> (x & 7);
  });
  return bitmap;
}

/** A binary record cannot hold a faulty value as text can, so an image with one gives findings and no record. */
export function buildImage(image: PartnerImage, idc: number): Result<NistRecord, Finding[]> {
  const { record: type, position, width, height } = image;
  const rules = [FINGERS, OTHER_IMAGES, SIGNATURES].find((each) => each.type === type)?.fields;
  if (!rules) return { ok: false, error: [recordNotAllowed(type)] };

  const values = toValues({ ...derivedValues(image), ...image.fields, LEN: 0, IDC: idc });
  const { FGP: positions = [] } = values;
  values.FGP = [...positions, ...Array.from({ length: POSITION_BYTES - positions.length }, () => [UNUSED])];
  const isGreySignature = values.SRT?.join() === BITMAP && width > 1 && image.data.length === width * height;
  const data = isGreySignature ? bitmapOf(image) : image.data;
  const record = { type, fields: fieldsOf(rules, values, data) };

  const faults = [...checkGiven(rules, image.fields ?? {}), ...checkRecord(record, rules, NO_UPDATES)];
  if (values.IMT?.join() === '1' && image.ppi < PPI)
    faults.push(errorAt({ tag: '7.006', mnemonic: 'IMR' }, 'interpol.too-coarse'));
  if (faults.length > 0) return { ok: false, error: faults.map((fault) => ({ ...fault, position })) };
  return ok(type === OTHER_IMAGES.type ? packType7(record) : record);
}

/** Reports what was given but has no field to go in. */
export function checkGiven(rules: readonly FieldRule[], given: FieldValues): Finding[] {
  return filledIn(given)
    .filter((mnemonic) => !rules.some((rule) => rule.mnemonic === mnemonic))
    .map((mnemonic) => errorAt({ tag: '', mnemonic }, 'interpol.unknown-mnemonic', { mnemonic }));
}
