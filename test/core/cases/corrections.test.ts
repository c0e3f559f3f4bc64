import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import type { Draft } from '../../../core/cases/draft.ts';
import {
  placeBox,
  recordScore,
  setField,
  setOverride,
  type Edit,
} from '../../../core/cases/editing/edits.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import { overrule, withCorrections } from '../../../core/cases/review/corrections.ts';
import { reviewDraft } from '../../../core/cases/review/review.ts';
import { FINGERS_OF, FLAT_POSITIONS, type FlatPosition } from '../../../core/fingers/positions.ts';
import { readTransaction } from '../../../core/nist/read.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { DEFAULT_SETTINGS } from '../../../core/station/settings.ts';
import { valueOf } from '../../support/results.ts';

const settings = { ...DEFAULT_SETTINGS, agency: 'ON12345', destination: 'ON00001' };
const [at, tcn, replyId] = ['2026-03-16T15:00:00.000Z', '0612345000007', randomUUID()];

const rejected: Draft = {
  type: 'IMM',
  fields: {
    NAME: [['Roy', 'Ana']],
    DOB: [['19900412']],
    SEX: [['F']],
    DPR: [['20260316']],
    NFT: [['Officer 17']],
  },
  missing: [],
  flats: FLAT_POSITIONS.map((position) => ({
    position,
    source: 'livescan',
    imageId: `image ${position}`,
    width: 1600,
    height: 1500,
    boxes: FINGERS_OF[position].map((finger, index) => ({
      finger,
      left: index * 400,
      right: index * 400 + 300,
      top: 0,
      bottom: 500,
      nfiq: finger === 2 ? 5 : 1,
    })),
    notices: [],
    doubts: [],
    lookalikes: [],
    marks: [],
    attempt: 1,
    confirmed: [],
  })),
  setAside: [],
  overrides: [],
};

const reviewOn = (draft: Draft, day: string, numbers?: { tcn: string; dcn: string }) =>
  // An image's bytes are its id up to any "#", so that one file can be imported twice.
  reviewDraft(draft, {
    editions: NO_UPDATES,
    settings,
    now: new Date(day),
    numbers,
    wsqOf: (id) => Buffer.from(id.split('#')[0]!),
  });

const sent = reviewOn(rejected, at, { tcn, dcn: '12607506123450007101' }).transaction;
const packets = new Map([[tcn, valueOf(readTransaction(writeTransaction(sent)))]]);

function judge(code: string, message: string, change: Edit, keepsDcn = true) {
  const events: CaseEvent[] = [
    {
      kind: 'reply',
      at,
      tcn,
      replyId,
      summary: { type: 'ERRT', isForeign: false, errors: [{ code, message }] },
    },
    { kind: 'reopened', at, operatorId: randomUUID(), keepsDcn },
  ];
  const draft = change(rejected);
  return withCorrections(reviewOn(draft, '2026-03-20T15:00:00Z'), draft, {
    record: { events },
    packets,
    namesOf: () => [],
  });
}

const retake =
  (position: FlatPosition, imageId = 'a retake'): Edit =>
  (draft) => ({
    ...draft,
    flats: draft.flats.map((flat) => (flat.position === position ? { ...flat, imageId } : flat)),
  });
const box = { left: 1, right: 300, top: 0, bottom: 500 };

const CHANGES: Record<string, Edit> = {
  nothing: (draft) => draft,
  'the date of the prints': setField('DPR', [['20260317']]),
  'the sender': setField('NFT', [['Officer 18']]),
  'how the birth date is typed': setField('DOB', [['1990-04-12']]),
  'the same file again': retake(13, 'image 13#again'),
  birth: setField('DOB', [['19900421']]),
  box: (draft) => recordScore('image 13', box, 5)(placeBox(2, box)(draft)),
  override: setOverride({ finger: 2, reason: '01', description: '' }),
  right: retake(13),
  left: retake(14),
};

describe('an error from the RCMP', () => {
  it.each([
    ['IMG70', 'Quality Rejection Code. Manual Quality Rejection', ['override', 'right', 'left']],
    ['71', 'Poor Quality Reason Code. Impressions smudged', ['override', 'right', 'left']],
    ['72', 'Doigts illisibles', ['override', 'right', 'left']],
    ['IMG71', 'Ridge detail indistinct FGP=02', ['override', 'right']],
    ['IMG71', 'Ridge detail indistinct FGP=03', ['right']],
    ['IMG68', 'Invalid image size. - TYPE=14 IDC=2', ['left']],
    ['IMG12', 'Invalid 14.021 for FGP=13', ['box', 'override', 'right']],
    ['31', 'Invalid value in 2.8022', ['birth']],
    ['32', 'Invalid value in 2.8931', ['the sender']],
    ['33', 'Invalid value in 1.007', []],
    ['34', 'Not accepted', ['birth', 'box', 'override', 'right', 'left']],
  ])('%s "%s" is closed only by %j', (code, message, closing) => {
    const closes = ([, change]: [string, Edit]) =>
      judge(code, message, change).corrections[0]!.state === 'changed';
    expect(
      Object.entries(CHANGES)
        .filter(closes)
        .map(([name]) => name),
    ).toEqual(closing);
  });

  it('bars the packet until it has a reason that is not blank', () => {
    const isBarred = (reason: string) =>
      judge('IMG70', 'poor', overrule(`${replyId}/0`, reason)).findings.some(
        ({ code }) => code === 'correction.open',
      );
    expect(['', '  ', 'The best that can be had'].map(isBarred)).toEqual([true, true, false]);
  });

  it('is closed by a new DCN only if it names nothing else', () => {
    const stateOf = (code: string, message: string) =>
      judge(code, message, CHANGES.nothing!, false).corrections[0]!.state;
    expect([stateOf('21', 'Duplicate DCN'), stateOf('IMG70', 'poor')]).toEqual(['changed', 'open']);
  });
});
