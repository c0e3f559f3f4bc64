// What more than one profile says about an image, checked against the image and the header.

import type { Size } from '../fingers/box.ts';
import { PPI } from '../imaging/image.ts';
import { isCompressedAs, type Compression } from '../nist/image-signature.ts';
import { isSameResolution, MILLIMETRES_PER_INCH } from '../nist/scale.ts';
import type { CheckContext, CheckedRecord } from '../rules/checked-record.ts';
import { errorAt, type Finding } from '../rules/finding.ts';

/** 4.003: a latent impression, tracing, photo or lift. */
const LATENT_IMPRESSIONS = [4, 5, 6, 7];

/** `mnemonic` is the field that names the compression. */
export function checkCompression(image: CheckedRecord, mnemonic: string, named: Compression): Finding[] {
  const data = image.data('DATA');
  return !data || isCompressedAs(data, named)
    ? []
    : [errorAt(image.at(mnemonic), 'rules.other-compression', { named })];
}

/** HLL and VLL must be the size that the image is known to have. */
export function checkSides(record: CheckedRecord, { width, height }: Partial<Size>, code: string): Finding[] {
  return Object.entries({ HLL: width, VLL: height }).flatMap(([mnemonic, pixels]) =>
    pixels === undefined || (record.number(mnemonic) ?? pixels) === pixels
      ? []
      : [errorAt(record.at(mnemonic), code, { pixels })],
  );
}

/** 1.012 is the resolution of what is sent, and an ISR of 0 says that this is 500 ppi. */
export function checkTransmittedResolution({ header, records }: CheckContext): Finding[] {
  const transmitted = (header.number('NTR') ?? 0) * MILLIMETRES_PER_INCH;
  const isAt500 = records(4).some((image) => image.number('ISR') === 0);
  return transmitted > PPI && isAt500 && !isSameResolution(transmitted, PPI)
    ? [errorAt(header.at('NTR'), 'rules.other-resolution', { ppi: PPI })]
    : [];
}

/** For a transaction about a known person's prints. */
export function checkNoLatentPrint({ records }: CheckContext): Finding[] {
  return records(4)
    .filter((image) => LATENT_IMPRESSIONS.includes(image.number('IMP') ?? 0))
    .map((image) => errorAt(image.at('IMP'), 'rules.latent-as-print', { idc: image.number('IDC') ?? 0 }));
}
