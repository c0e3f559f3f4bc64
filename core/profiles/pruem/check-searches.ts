// Rules that tie Type-2 to the images of a request or of its result.

import type { CheckContext } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { entryOf } from '../../rules/profile.ts';
import { IMAGE_RECORD_TYPES } from './check-images.ts';
import { COUNTRY_PREFIX } from './contents.ts';
import { isPalm, maxCandidates } from './limits.ts';
import { readRespondents } from './replies.ts';
import { FINGER_POSITIONS, PALM_POSITIONS } from './tables.ts';

/** Section 3.1.4: by search, the most records of each type that a hit comes with. */
const HIT_IMAGES: Readonly<Record<string, Readonly<Record<number, number>>>> = {
  CPS: { 4: 14 },
  PMS: { 13: 1 },
  MPS: { 4: 1, 15: 1 },
  MMS: { 13: 1 },
};

function hasPalm({ records }: CheckContext): boolean {
  return records(15).length > 0 || records(13).some(({ position }) => isPalm(position ?? 0));
}

/** Section 4.1.15. */
export function checkExpectedCandidates(context: CheckContext): Finding[] {
  const max = maxCandidates(context.header.text('TOT') ?? '', hasPalm(context));
  return context
    .records(2)
    .filter((record) => (record.number('ENC') ?? 0) > max)
    .map((record) => errorAt(record.at('ENC'), 'pruem.too-many-candidates', { max }));
}

/** Section 4.1.4. */
export function checkCaseNumber({ records }: CheckContext): Finding[] {
  return records(2).flatMap((record) => {
    const number = record.text('CNO');
    return number && !COUNTRY_PREFIX.test(number)
      ? [warningAt(record.at('CNO'), 'pruem.country-prefix')]
      : [];
  });
}

/** Section 4.1.6: 2.009 names one latent. Without it, a result cannot say which latent it is for. */
export function checkOneLatent({ header, records }: CheckContext): Finding[] {
  const [record] = records(2);
  if (!record || records(13).length <= 1) return [];
  return record.text('MID')
    ? [errorAt(record.at('MID'), 'pruem.names-one-latent')]
    : [warningAt(header.at('CNT'), 'pruem.several-latents')];
}

/** Table 2, for a PMS. */
export function checkFingersOrPalms({ header, records }: CheckContext): Finding[] {
  const kinds = [4, 15].filter((type) => records(type).length > 0).length;
  if (kinds === 1) return [];
  return [errorAt(header.at('CNT'), kinds === 0 ? 'pruem.no-prints' : 'pruem.fingers-and-palms')];
}

/** Section 4.1.12: two digits. A search with palms can only name a palm. */
function namesPosition(text: string): boolean {
  const code = String(Number(text));
  return /^\d\d$/.test(text) && [FINGER_POSITIONS, PALM_POSITIONS].some((table) => entryOf(table, code));
}

/** Sections 3.1.4, 4.1.12 and 4.1.13. */
export function checkResult(context: CheckContext): Finding[] {
  const [record] = context.records(2);
  const subfields = record?.rows('RLS').flat() ?? [];
  if (!record || subfields.length === 0 || subfields.includes(undefined)) return [];
  const result = readRespondents(subfields.map(String));
  if (!result) return [errorAt(record.at('RLS'), 'pruem.respondents-format')];
  if (result.kind === 'no-hit') return checkReturnedImages(context, {});

  const findings = checkReturnedImages(context, HIT_IMAGES[result.search] ?? {});
  const max = maxCandidates(result.search, hasPalm(context));
  if (result.candidates > max) {
    findings.push(errorAt(record.at('RLS', { occurrence: 2 }), 'pruem.too-many-candidates', { max }));
  }
  if (result.search === 'PMS' && !namesPosition(record.text('INF') ?? '')) {
    findings.push(errorAt(record.at('INF'), 'pruem.hit-finger'));
  }
  if (['CRN', 'CNO'].every((mnemonic) => record.rows(mnemonic).length === 0)) {
    const isLatent = HIT_IMAGES[result.search]?.[13] !== undefined;
    findings.push(warningAt(record.at(isLatent ? 'CNO' : 'CRN'), 'pruem.hit-without-reference'));
  }
  if (IMAGE_RECORD_TYPES.every((type) => context.records(type).length === 0)) {
    findings.push(warningAt(context.header.at('CNT'), 'pruem.hit-without-image'));
  }
  return findings;
}

function checkReturnedImages(
  { header, records }: CheckContext,
  allowed: Readonly<Record<number, number>>,
): Finding[] {
  return IMAGE_RECORD_TYPES.filter((type) => records(type).length > (allowed[type] ?? 0)).map((type) =>
    errorAt(header.at('CNT'), 'pruem.result-images', { type, max: allowed[type] ?? 0 }),
  );
}
