import type { Box, Point } from '../fingers/box.ts';
import { PPI } from '../imaging/image.ts';
import type { Resolution } from '../imaging/resolution/resolution.ts';
import { MILLIMETRES_PER_INCH } from '../nist/scale.ts';
import { fieldOf, IDC_FIELD, type FieldValue, type NistRecord } from '../nist/transaction.ts';
import { numberOf } from './picture.ts';

/** In pixels from the top left. The angle is in degrees, anticlockwise from the right. */
export interface Minutia extends Point {
  readonly angle: number;
  readonly kind: 'ending' | 'bifurcation' | 'other';
}

export interface NamedBox extends Box {
  readonly name: string;
}

/** The image that minutiae are placed on. */
interface MarkedImage {
  readonly height: number;
  readonly ppi?: Resolution;
}

/** More than a whole palm has. */
const MAX_MARKS = 5000;

const rowsOf = (record: NistRecord, field: number): FieldValue =>
  fieldOf(record, field)?.value.slice(0, MAX_MARKS) ?? [];

const fromHundredthsOfMm = (length: number, ppi = PPI): number => (length / 100 / MILLIMETRES_PER_INCH) * ppi;

function kindOf(code: string | undefined, ending: string, bifurcation: string): Minutia['kind'] {
  if (code === ending) return 'ending';
  return code === bifurcation ? 'bifurcation' : 'other';
}

/** 9.012 runs x, y and the angle together, from the bottom left. A palm's coordinates have five digits. */
function standardMinutiae(record: NistRecord, { height, ppi }: MarkedImage): Minutia[] {
  return rowsOf(record, 12).map(([, place = '', , type]) => {
    const [, x, y, angle] =
      /^(\d{4})(\d{4})(\d{3})$/.exec(place) ?? /^(\d{5})(\d{5})(\d{3})$/.exec(place) ?? [];
    return {
      x: fromHundredthsOfMm(Number(x), ppi?.x),
      y: height - fromHundredthsOfMm(Number(y), ppi?.y),
      // It is stated the opposite way from the later forms.
      angle: (Number(angle) + 180) % 360,
      kind: kindOf(type, 'A', 'B'),
    };
  });
}

/** 9.137 is in pixels, and in steps of two degrees. */
function incitsMinutiae(record: NistRecord): Minutia[] {
  return rowsOf(record, 137).map(([, x, y, angle, type]) => ({
    x: Number(x),
    y: Number(y),
    angle: 2 * Number(angle),
    kind: kindOf(type, '1', '2'),
  }));
}

/** 9.331 is measured from the corner of the region of interest, 9.300. */
function extendedMinutiae(record: NistRecord, { ppi }: MarkedImage): Minutia[] {
  const [, , left, top] = rowsOf(record, 300)[0] ?? [];
  return rowsOf(record, 331).map(([x, y, angle, type]) => ({
    x: fromHundredthsOfMm(Number(x) + Number(left ?? 0), ppi?.x),
    y: fromHundredthsOfMm(Number(y) + Number(top ?? 0), ppi?.y),
    angle: Number(angle),
    kind: kindOf(type, 'E', 'B'),
  }));
}

/** Those that can be read from Type-9 records, in whichever form. */
export function minutiaeOf(records: readonly NistRecord[], image: MarkedImage): Minutia[] {
  return records
    .flatMap((record) => [
      ...standardMinutiae(record, image),
      ...incitsMinutiae(record),
      ...extendedMinutiae(record, image),
    ])
    .filter(({ x, y, angle }) => Number.isFinite(x + y + angle))
    .slice(0, MAX_MARKS);
}

/** The fingers of a flat (14.021), and the parts of a joint or tip (13.015 and 14.015). */
export function boxesOf(record: NistRecord): NamedBox[] {
  const fingers = record.type === 14 ? rowsOf(record, 21) : [];
  const parts = [13, 14].includes(record.type) ? rowsOf(record, 15) : [];
  return [
    ...fingers,
    ...parts.map(([view = '', part, ...edges]) => [part === 'NA' || !part ? view : part, ...edges]),
  ]
    .map(([name = '', left, right, top, bottom]) => ({
      name: name.slice(0, 3),
      left: Number(left),
      right: Number(right),
      top: Number(top),
      bottom: Number(bottom),
    }))
    .filter(({ left, right, top, bottom }) => left <= right && top <= bottom);
}

/** Minutiae and their image share an IDC, however it is padded. */
export function sharingIdc(records: readonly NistRecord[], record: NistRecord): NistRecord[] {
  return records.filter((each) => each.type > 2 && numberOf(each, IDC_FIELD) === numberOf(record, IDC_FIELD));
}
