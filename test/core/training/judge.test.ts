import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import type { Case } from '../../../core/cases/case.ts';
import type { Draft, DraftFlat } from '../../../core/cases/draft.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import type { ReplySummary } from '../../../core/cases/reply-summary.ts';
import type { MissingReason } from '../../../core/fingers/missing.ts';
import type { Finger, FlatPosition } from '../../../core/fingers/positions.ts';
import { propose } from '../../../core/passport/proposal.ts';
import { readZone } from '../../../core/passport/zone.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { identityFields, passportOf } from '../../../core/training/applicants.ts';
import { EXERCISES } from '../../../core/training/exercises.ts';
import { judge } from '../../../core/training/judge.ts';
import { EXERCISE_IDS, type ExerciseId, type Run } from '../../../core/training/runs.ts';
import { openingFields } from '../../../core/training/scene.ts';
import { createTranslator } from '../../../locales/index.ts';
import { valueOf } from '../../support/results.ts';

const at = '2026-05-04T12:00:00.000Z';
const act = { at, operatorId: randomUUID() };
const file = { fileNumber: '400000000017', dcn: '22612406000000001101' };
const translators = [createTranslator('en'), createTranslator('fr')];

const runOf = (exercise: ExerciseId): Run => ({ exercise, trainee: '', startedAt: at, file });
const built = (tcn: string, dcn = 'first'): CaseEvent => ({ kind: 'packet-built', ...act, tcn, dcn });
const reply = (tcn: string, type: string, rest: Partial<ReplySummary> = {}): CaseEvent => ({
  kind: 'reply',
  at,
  tcn,
  replyId: randomUUID(),
  summary: { type, isForeign: false, errors: [], ...rest },
});
const flat = (position: FlatPosition, rest: Partial<DraftFlat> = {}): DraftFlat => ({
  position,
  source: 'livescan',
  imageId: randomUUID(),
  width: 1,
  height: 1,
  boxes: [],
  notices: [],
  doubts: [],
  lookalikes: [],
  marks: [],
  attempt: 1,
  confirmed: [],
  ...rest,
});
const missing = (reason: MissingReason, ...fingers: Finger[]) => ({
  missing: fingers.map((finger) => ({ finger, reason, date: '' })),
});

function caseOf(
  exercise: ExerciseId,
  draft: Partial<Draft> = {},
  events = [built('1'), reply('1', 'SRE')],
): Case {
  const { type, applicant } = EXERCISES[exercise];
  const fields = { ...identityFields(applicant), ...draft.fields };
  return {
    id: randomUUID(),
    revision: 1,
    updatedAt: at,
    events,
    draft: { type, missing: [], flats: [flat(13), flat(14)], setAside: [], overrides: [], ...draft, fields },
  };
}

/** The checks that were failed. Every line of the feedback must read whole, in both languages. */
function faults(exercise: ExerciseId, ...cases: Case[]) {
  const marks = judge(runOf(exercise), cases, NO_UPDATES)!;
  for (const { check, isPassed, params } of marks)
    for (const { t } of translators)
      expect(t(`training.checks.${check}.${isPassed ? 'passed' : 'failed'}`, { ...params })).not.toMatch(
        /\w\.\w|\{\{|\$t/,
      );
  return marks.filter(({ isPassed }) => !isPassed).map(({ check }) => check);
}

const faultsIn = (exercise: ExerciseId, draft?: Partial<Draft>, events?: CaseEvent[]) =>
  faults(exercise, caseOf(exercise, draft, events));

it.each(EXERCISE_IDS)('the passport in “%s” reads as its applicant', (exercise) => {
  const { applicant } = EXERCISES[exercise];
  const { entries, warnings } = propose(
    valueOf(readZone(passportOf(applicant))),
    {},
    { year: 2026, month: 5, day: 4 },
    NO_UPDATES,
  );
  expect(Object.fromEntries(entries.map(({ rule, items }) => [rule.mnemonic, [items]]))).toMatchObject(
    identityFields(applicant),
  );
  expect([...warnings, ...entries.flatMap(({ notes }) => notes)]).toEqual([]);
});

describe('an exercise', () => {
  it('goes on until a case of its type has a result', () => {
    const unfinished = [[], [built('1')], [built('1'), reply('1', 'ACKT')], [built('1'), reply('1', 'ERRT')]];
    const cases = [...unfinished.map((events) => caseOf('enrolment', {}, events)), caseOf('purge')];
    expect(judge(runOf('enrolment'), cases, NO_UPDATES)).toBeUndefined();
  });

  it('judges the details as they were sent, however they were typed', () => {
    expect(
      faultsIn('enrolment', { fields: { NAME: [[' Spécimen', 'amara']], DOB: [['1990-04-12']] } }),
    ).toEqual([]);
    expect(faultsIn('enrolment', { fields: { DOB: [['1990-12-04']] } })).toEqual(['identity']);
    expect(faultsIn('enrolment', missing('PL', 3))).toEqual(['every-finger']);
  });

  it('wants the right fingers and the right reason', () => {
    expect(faultsIn('amputation', missing('XX', 7))).toEqual([]);
    expect(faultsIn('amputation', missing('XX', 2))).toEqual(['missing-fingers']);
    expect(faultsIn('amputation', missing('XX', 7, 8))).toEqual(['missing-fingers']);
    expect(faultsIn('amputation', missing('UP', 7))).toEqual(['missing-reason']);
    expect(faultsIn('amputation')).toEqual(['missing-fingers', 'missing-reason']);
    expect(faultsIn('bandage', missing('UP', 1, 2, 3, 4, 5))).toEqual([]);
    expect(faultsIn('bandage', missing('UP', 2, 3, 4, 5))).toEqual(['missing-fingers']);
  });

  it('wants worn prints explained, not declared missing', () => {
    const overrides = (reason: string) => [{ finger: 2 as const, reason, description: '' }];
    expect(faultsIn('worn', { overrides: overrides('01') })).toEqual([]);
    expect(faultsIn('worn', { overrides: overrides('02') })).toEqual(['override-reason']);
    expect(faultsIn('worn', missing('PL', 2))).toEqual(['every-finger', 'override-given']);
  });

  it('wants a wrong hand retaken, and remembers that it was confirmed', () => {
    const doubt = { code: 'check.wrong-hand' };
    const wrong = flat(13, { doubts: [doubt], confirmed: [doubt.code] });
    const events: CaseEvent[] = [
      { kind: 'doubt-confirmed', ...act, position: 13, imageId: wrong.imageId, doubt },
      built('1'),
      reply('1', 'SRE'),
    ];
    expect(faultsIn('wrong-hand', { flats: [flat(13, { attempt: 2 })] })).toEqual([]);
    expect(faultsIn('wrong-hand', { flats: [flat(13, { attempt: 2 })] }, events)).toEqual(['warning-heeded']);
    expect(faultsIn('wrong-hand', { flats: [wrong] }, events)).toEqual(['warning-heeded', 'no-doubt-sent']);
  });

  it('wants the rejected flat retaken, and sent under the same DCN', () => {
    const rejected = [
      built('1'),
      reply('1', 'ERRT', { errors: [{ code: 'IMG71', message: 'FGP 08 POOR' }] }),
    ];
    const again = (dcn: string): CaseEvent[] => [
      ...rejected,
      { kind: 'reopened', ...act, keepsDcn: dcn === 'first' },
      built('2', dcn),
      reply('2', 'SRE'),
    ];
    const retaken = { flats: [flat(13), flat(14, { attempt: 2 })] };
    expect(faultsIn('rejection', retaken, again('first'))).toEqual([]);
    expect(faultsIn('rejection', { flats: [flat(13, { attempt: 2 }), flat(14)] }, again('first'))).toEqual([
      'retaken',
    ]);
    expect(faultsIn('rejection', retaken, again('second'))).toEqual(['same-dcn']);
    const afresh = caseOf('rejection', retaken, [built('2', 'second'), reply('2', 'SRE')]);
    expect(faults('rejection', caseOf('rejection', {}, rejected), afresh)).toEqual(['same-dcn']);
  });

  it('wants a match under another name reviewed, with no second enrolment and no change to the file', () => {
    const matched = [built('1'), reply('1', 'SRE', { result: 'I' })];
    expect(judge(runOf('other-name'), [caseOf('other-name', {}, matched)], NO_UPDATES)).toBeUndefined();
    const reviewed = caseOf('other-name', {}, [...matched, { kind: 'reviewed', ...act }]);
    expect(faults('other-name', reviewed, caseOf('purge', {}, []))).toEqual([]);
    expect(faults('other-name', reviewed, caseOf('other-name', {}, matched))).toEqual(['one-enrolment']);
    for (const change of ['amendment', 'purge'] as const)
      expect(faults('other-name', reviewed, caseOf(change, {}, [built('2')]))).toEqual(['file-left-alone']);
  });

  it('wants the impostor checked against the right file', () => {
    const verified = (number: string, result: string) =>
      faultsIn('impostor', { fields: { AFN: [['04', number]] } }, [
        built('1'),
        reply('1', 'SRV', { result }),
      ]);
    expect(verified('4000 0000 0017', 'N')).toEqual([]);
    expect(verified('400000000017', 'U')).toEqual(['impostor']);
    expect(verified('400000000071', 'X')).toEqual(['right-file', 'impostor']);
  });

  it('wants the mistake on file corrected', () => {
    const fields = openingFields(runOf('amendment'));
    const events = [built('1'), reply('1', 'IMAR')];
    expect(faultsIn('amendment', { fields }, events)).toEqual(['identity']);
    expect(faultsIn('amendment', { fields: { ...fields, DOB: [['1987-03-05']] } }, events)).toEqual([]);
  });

  it('wants the whole file purged at the first try', () => {
    const fields = { IID: [[file.fileNumber]] };
    const events = [built('2'), reply('2', 'IMPR')];
    expect(faultsIn('purge', { fields }, events)).toEqual([]);
    expect(faultsIn('purge', { fields: { ...fields, DCR: [[file.dcn]] } }, events)).toEqual(['whole-file']);
    expect(faultsIn('purge', { fields }, [built('1'), reply('1', 'ERRT'), ...events])).toEqual([
      'first-time',
    ]);
  });

  it('wants one packet through an outage', () => {
    expect(faultsIn('outage')).toEqual([]);
    expect(faults('outage', caseOf('outage'), caseOf('outage', {}, [built('2')]))).toEqual(['one-packet']);
  });
});
