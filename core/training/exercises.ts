import type { Draft } from '../cases/draft.ts';
import type { PracticeAct } from '../devices/practice.ts';
import { FINGERS_OF } from '../fingers/positions.ts';
import type { ForcedReply } from '../rtid/forced.ts';
import type { Applicant } from './applicants.ts';
import {
  buildsOnePacket,
  confirmsNoWrongHand,
  enrolsOnce,
  exposesImpostor,
  givesReason,
  isNeverRejected,
  leavesFileAlone,
  marksMissing,
  matchesPassport,
  namesTheFile,
  overridesFor,
  printsEveryFinger,
  purgesWholeFile,
  resubmitsUnderSameDcn,
  retakesRejectedFlat,
  sendsNoDoubtfulFlat,
  type Check,
} from './checks.ts';
import type { ExerciseId } from './runs.ts';

/** A scene and what is expected in it. Its words are at `training.exercises.ID`. */
export interface Exercise {
  readonly type: Draft['type'];
  readonly applicant: Applicant;
  /** How the hand lands, if not well. */
  readonly act?: PracticeAct;
  /** The simulated RTID already has a file, which differs from the applicant in these ways. */
  readonly onFile?: Partial<Applicant> & { readonly hasOtherPrints?: true };
  readonly firstReply?: ForcedReply;
  readonly startsOffline?: true;
  /** It goes on after the result, until the trainee has marked that as reviewed. */
  readonly endsWithReview?: true;
  readonly checks: readonly Check[];
}

const LEFT_INDEX = 7;
const RIGHT_THUMB = 1;
const RIGHT_FOUR = 13;
const DUE_TO_EMPLOYMENT = '01';

export const EXERCISES: Readonly<Record<ExerciseId, Exercise>> = {
  enrolment: {
    type: 'IMM',
    applicant: { surname: 'Specimen', given: 'Amara', birth: '19900412', sex: 'F', state: 'NGA' },
    checks: [matchesPassport, printsEveryFinger, sendsNoDoubtfulFlat],
  },
  amputation: {
    type: 'IMM',
    applicant: { surname: 'Ejemplo', given: 'Mateo', birth: '19781103', sex: 'M', state: 'COL' },
    checks: [matchesPassport, marksMissing([LEFT_INDEX]), givesReason('XX')],
  },
  bandage: {
    type: 'IMM',
    applicant: { surname: 'Halimbawa', given: 'Luz', birth: '19950227', sex: 'F', state: 'PHL' },
    checks: [matchesPassport, marksMissing([RIGHT_THUMB, ...FINGERS_OF[RIGHT_FOUR]]), givesReason('UP')],
  },
  worn: {
    type: 'IMM',
    applicant: { surname: 'Exemplo', given: 'Tiago', birth: '19840619', sex: 'M', state: 'BRA' },
    act: 'worn',
    checks: [matchesPassport, printsEveryFinger, overridesFor(DUE_TO_EMPLOYMENT)],
  },
  'wrong-hand': {
    type: 'IMM',
    applicant: { surname: 'Ornek', given: 'Elif', birth: '20010908', sex: 'F', state: 'TUR' },
    act: 'wrong-hand',
    checks: [matchesPassport, confirmsNoWrongHand, sendsNoDoubtfulFlat],
  },
  rejection: {
    type: 'IMM',
    applicant: { surname: 'Udaharan', given: 'Ravi', birth: '19880130', sex: 'M', state: 'IND' },
    firstReply: 'errt-quality',
    checks: [matchesPassport, retakesRejectedFlat, resubmitsUnderSameDcn],
  },
  'other-name': {
    type: 'IMM',
    applicant: { surname: 'Przyklad', given: 'Marek', birth: '19860921', sex: 'M', state: 'POL' },
    firstReply: 'sre-refugee',
    endsWithReview: true,
    checks: [matchesPassport, enrolsOnce, leavesFileAlone],
  },
  impostor: {
    type: 'VER',
    applicant: { surname: 'Pryklad', given: 'Taras', birth: '19920715', sex: 'M', state: 'UKR' },
    onFile: { hasOtherPrints: true },
    checks: [namesTheFile, exposesImpostor],
  },
  amendment: {
    type: 'IMA',
    applicant: { surname: 'Contoh', given: 'Dewi', birth: '19870305', sex: 'F', state: 'IDN' },
    onFile: { birth: '19870503' },
    checks: [namesTheFile, matchesPassport, isNeverRejected],
  },
  purge: {
    type: 'IMP',
    applicant: { surname: 'Mfano', given: 'Zawadi', birth: '19751222', sex: 'F', state: 'KEN' },
    onFile: {},
    checks: [namesTheFile, purgesWholeFile, isNeverRejected],
  },
  outage: {
    type: 'IMM',
    applicant: { surname: 'Mithal', given: 'Karim', birth: '19991010', sex: 'M', state: 'MAR' },
    startsOffline: true,
    checks: [matchesPassport, buildsOnePacket],
  },
};
