// What only decoding a packet's images can tell. The rules read their headers and no more.

import type { Size } from '../fingers/box.ts';
import {
  tagOf,
  transactionTypeOf,
  isSameData,
  type NistRecord,
  type Transaction,
} from '../nist/transaction.ts';
import type { Problem, Result } from '../result.ts';
import { errorAt, isError, warningAt, type Finding, type Place } from '../rules/finding.ts';
import { fieldRules, transactionRule, type Profile } from '../rules/profile.ts';
import { numberOf, pictureOf, positionOf, type StoredPicture } from './picture.ts';

/** With its NFIQ, if `scoreAs` gives the position to score it as. */
export type MeasurePicture = (
  request: StoredPicture & { readonly scoreAs?: number },
) => Promise<Result<Size & { readonly nfiq?: number }>>;

export interface PictureFinding extends Finding {
  readonly record: NistRecord;
}

/** Failures that say nothing of whether the image is sound. */
const OUR_LIMITS =
  /^(host\.|station\.|inspector\.unknown-coding|wsq\.(addon-|out-of-memory)|image\.(unsupported-|processing-failed|timed-out))/;

interface PlacedPicture {
  readonly record: NistRecord;
  readonly picture: StoredPicture;
  readonly place: Place;
}

/** `known` is what the rules found, which is not said again. Images are decoded one at a time, to bound memory. */
export async function checkPictures(
  transaction: Transaction,
  profile: Profile,
  known: readonly Finding[],
  measure: MeasurePicture,
): Promise<PictureFinding[]> {
  const isReply = transactionRule(profile, transactionTypeOf(transaction))?.isReply;
  const pictures = picturesIn(transaction, profile);
  const findings: PictureFinding[] = [];
  for (const [index, each] of pictures.entries()) {
    const { record, picture, place } = each;
    const own = known.filter(
      ({ tag, position }) =>
        parseInt(tag, 10) === record.type && (position ?? place.position) === place.position,
    );
    if (own.some((finding) => isError(finding) && finding.tag === place.tag)) continue;

    const isScored = record.type === profile.quality?.record && !isReply;
    const measured = await measure({ ...picture, scoreAs: isScored ? place.position : undefined });
    const idc = numberOf(record, 2);
    const found = measured.ok
      ? [
          ...(own.some(({ mnemonic }) => mnemonic === 'HLL' || mnemonic === 'VLL')
            ? []
            : checkSize(each, measured.value)),
          ...(profile.quality?.check(measured.value.nfiq, place.position, idc) ?? []),
          ...checkRepeat(each, pictures.slice(0, index)),
        ]
      : [failureAt(place, measured.error)];
    for (const { severity, params, ...finding } of found)
      findings.push({
        ...finding,
        severity: isReply ? 'warning' : severity,
        params: { ...params, idc },
        record,
      });
  }
  return findings;
}

/** Those that are compressed, in the records that the profile looks into. */
function picturesIn(transaction: Transaction, profile: Profile): PlacedPicture[] {
  const { records } = transaction;
  return records.flatMap((record) => {
    const rules = fieldRules(profile, transactionTypeOf(transaction), record.type);
    const picture = rules && pictureOf(record, records[0]);
    // A size of zero marks a Type-7 whose header was not understood.
    if (!picture?.width || picture.coding === 'raw') return [];
    const tag = rules?.find(({ mnemonic }) => mnemonic === 'DATA')?.tag ?? tagOf(record.type, 999);
    return [{ record, picture, place: { tag, mnemonic: 'DATA', position: positionOf(record) } }];
  });
}

function failureAt(place: Place, { code, params }: Problem): Finding {
  return OUR_LIMITS.test(code)
    ? warningAt(place, 'rules.not-decoded', { ...params, cause: code })
    : errorAt(place, 'rules.undecodable', { ...params, cause: code });
}

function checkSize({ picture, place }: PlacedPicture, { width, height }: Size): Finding[] {
  const agrees = width === picture.width && height === picture.height;
  return agrees ? [] : [errorAt(place, 'rules.decoded-size', { width, height })];
}

function checkRepeat({ picture, place }: PlacedPicture, earlier: readonly PlacedPicture[]): Finding[] {
  const isRepeat = earlier.some((other) => isSameData(other.picture.data, picture.data));
  return isRepeat ? [warningAt(place, 'rules.repeated-image')] : [];
}
