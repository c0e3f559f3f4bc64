// The values of a transaction that nobody needs to type.

import { formatDate, formatGmt, localDate } from '../../dates.ts';
import { toValues } from '../../rules/assembly.ts';
import type { FieldValues } from '../../rules/profile.ts';
import { twoDigits } from '../../two-digits.ts';
import type { PartnerImage, PartnerSubmission } from '../partner.ts';
import { serialTcn } from '../serial-tcn.ts';
import { CAPTURE_DATES, MAX_POSITIONS } from './image-records.ts';
import { isPalm, maxCandidates } from './limits.ts';
import { UNUSED_POSITION } from './tables.ts';
import { DOMAIN, NOMINAL_RESOLUTION, STANDARD_VERSION } from './type-1.ts';
import { SYSTEM_VERSION } from './type-2.ts';

/** As in appendix 5. The Decision names no default. */
const PRIORITY = 4;

const BYTE = 0xff;
const WORD = 0xffff;
/** The largest value of each field in a Type-4 header. */
const BINARY_LIMITS = { IDC: BYTE, IMP: BYTE, FGP: BYTE, ISR: BYTE, HLL: WORD, VLL: WORD, GCA: BYTE };

/** For Type-1 and Type-2 of any transaction. Each takes only the fields that it has. */
export function defaultValues({ type, images }: PartnerSubmission, now: Date, serial: number): FieldValues {
  const ofPalm = images.some(({ position }) => isPalm(position));
  return toValues({
    VER: STANDARD_VERSION,
    DAT: formatDate(localDate(now)),
    PRY: PRIORITY,
    TCN: serialTcn(now, serial),
    NSR: NOMINAL_RESOLUTION,
    NTR: NOMINAL_RESOLUTION,
    GMT: formatGmt(now),
    IDC: '00',
    SYS: SYSTEM_VERSION,
    ENC: maxCandidates(type, ofPalm),
    DOM: [[DOMAIN.name, DOMAIN.version]],
  });
}

/** For any image record, and for its minutiae. `header` holds those of Type-1, and any date for all images. */
export function imageValues(image: PartnerImage, idc: number, header: FieldValues): FieldValues {
  const isWsq = image.compression === 'wsq';
  const date = (header[CAPTURE_DATES[image.record] ?? ''] ?? header.DAT)?.[0]?.[0];
  return toValues({
    IDC: twoDigits(idc),
    IMP: image.impression,
    SRC: header.ORI?.[0]?.[0],
    LCD: date,
    PCD: date,
    HLL: image.width,
    VLL: image.height,
    ISR: 0,
    SLC: 1,
    HPS: Math.round(image.ppi),
    VPS: Math.round(image.ppi),
    GCA: Number(isWsq),
    CGA: isWsq ? 'WSQ' : 'NONE',
    BPX: 8,
    FGP: image.position,
    PLP: image.position,
  });
}

/** A value that a binary field cannot hold becomes the field's largest, which validation then refuses. */
export function asBinary(values: FieldValues): FieldValues {
  const entries = Object.entries(BINARY_LIMITS).map(([mnemonic, limit]): [string, string[][]] => {
    const occurrences = Array.from({ length: mnemonic === 'FGP' ? MAX_POSITIONS : 1 }, (_, index) => {
      const text = values[mnemonic]?.[index]?.[0] ?? UNUSED_POSITION;
      return [String(/^\d+$/.test(text) ? Math.min(Number(text), limit) : limit)];
    });
    return [mnemonic, occurrences];
  });
  return Object.fromEntries(entries);
}
