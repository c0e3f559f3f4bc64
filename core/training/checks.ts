// What a trainee can get right or wrong. Each check reads only the drafts and events of the cases.

import { traitsOf } from '../case-types.ts';
import { eventsOf, latestPacket, type Case } from '../cases/case.ts';
import { currentReplies, isRejection } from '../cases/dialogue/dialogue.ts';
import { errorTarget } from '../cases/dialogue/error-targets.ts';
import type { Draft } from '../cases/draft.ts';
import { doubtsAbout } from '../cases/editing/doubts.ts';
import { rcmpRulesOf } from '../cases/editing/rules.ts';
import type { MissingReason } from '../fingers/missing.ts';
import { flatOf, type Finger } from '../fingers/positions.ts';
import { normaliseItem } from '../rules/normalise.ts';
import { identityFields, type Applicant } from './applicants.ts';
import type { Mark } from './runs.ts';

/** What was done in one run of an exercise. */
interface Work {
  readonly applicant: Applicant;
  /** The file that the exercise is about, if there is one. */
  readonly fileNumber?: string;
  /** The case that was answered. */
  readonly final: Case;
  /** Every case of the exercise's type that was opened during it, `final` included. */
  readonly cases: readonly Case[];
  /** The same, of any type. */
  readonly opened: readonly Case[];
}

export type Check = (work: Work) => Mark;

const mark = (check: string, isPassed: boolean, params?: Mark['params']): Mark => ({
  check,
  isPassed,
  params,
});

/** A field's first occurrence, as it was sent. */
function sent({ type, fields }: Draft, mnemonic: string): string[] {
  const items = rcmpRulesOf(type).find((rule) => rule.mnemonic === mnemonic)?.items ?? [];
  return items.map((item, index) => normaliseItem(item, fields[mnemonic]?.[0]?.[index] ?? ''));
}

const packetsIn = (cases: readonly Case[]): { tcn: string; dcn?: string }[] =>
  cases.flatMap((record) => eventsOf(record, 'packet-built'));

export const matchesPassport: Check = ({ applicant, final }) => {
  const wrong = Object.entries(identityFields(applicant)).find(
    ([mnemonic, [items]]) => sent(final.draft, mnemonic).join() !== items!.join(),
  );
  return mark('identity', !wrong, wrong && { mnemonic: wrong[0] });
};

export const printsEveryFinger: Check = ({ final }) => {
  const [first] = final.draft.missing;
  return mark('every-finger', !first, first && { finger: first.finger });
};

export function marksMissing(fingers: readonly Finger[]): Check {
  return ({ final }) => {
    const marked = final.draft.missing.map(({ finger }) => finger);
    const finger = [...fingers, ...marked].find((each) => fingers.includes(each) !== marked.includes(each));
    return mark('missing-fingers', !finger, finger && { finger });
  };
}

export function givesReason(reason: MissingReason): Check {
  return ({ final: { draft } }) =>
    mark(
      'missing-reason',
      draft.missing.length > 0 && draft.missing.every((each) => each.reason === reason),
      {
        reason,
      },
    );
}

/** The code is from table 2.893. */
export function overridesFor(code: string): Check {
  return ({ final: { draft } }) =>
    draft.overrides.length === 0
      ? mark('override-given', false)
      : mark(
          'override-reason',
          draft.overrides.every(({ reason }) => reason === code),
        );
}

export const sendsNoDoubtfulFlat: Check = ({ final: { draft } }) => {
  const doubtful = draft.flats.find((flat) => doubtsAbout(draft, flat).length > 0);
  return mark('no-doubt-sent', !doubtful, doubtful && { position: doubtful.position });
};

export const confirmsNoWrongHand: Check = ({ cases }) => {
  const confirmed = cases
    .flatMap((record) => eventsOf(record, 'doubt-confirmed'))
    .find(({ doubt }) => doubt.code === 'check.wrong-hand');
  return mark('warning-heeded', !confirmed, confirmed && { position: confirmed.position });
};

/** If the error names no finger, a retake of any flat will do. */
export const retakesRejectedFlat: Check = ({ final }) => {
  const { type, flats } = final.draft;
  const [error] = eventsOf(final, 'reply').flatMap(({ summary }) => summary.errors);
  const target = error && errorTarget(error, { type, flats: [], namesOf: () => [] });
  const rejected = flats.filter(
    ({ position }) => target?.kind !== 'finger' || position === flatOf(target.finger),
  );
  return mark(
    'retaken',
    rejected.some(({ attempt }) => attempt > 1),
  );
};

/** ICD 2.2.5. */
export const resubmitsUnderSameDcn: Check = ({ cases }) => {
  const packets = packetsIn(cases);
  const distinct = (key: 'tcn' | 'dcn'): number => new Set(packets.map((packet) => packet[key])).size;
  return mark('same-dcn', distinct('tcn') > 1 && distinct('dcn') === 1);
};

export const buildsOnePacket: Check = ({ cases }) => {
  const { length } = packetsIn(cases);
  return mark('one-packet', length === 1, { packets: length });
};

/** A resubmission after a rejection is still the same enrolment. */
export const enrolsOnce: Check = ({ cases }) =>
  mark('one-enrolment', cases.filter((record) => latestPacket(record)).length === 1);

export const leavesFileAlone: Check = ({ opened }) => {
  const changes = opened.filter(({ draft }) => traitsOf(draft.type).fileChange);
  return mark('file-left-alone', packetsIn(changes).length === 0);
};

export const isNeverRejected: Check = ({ cases }) => {
  const replies = cases.flatMap((record) => eventsOf(record, 'reply'));
  return mark('first-time', !replies.some(({ summary }) => isRejection(summary)));
};

export const namesTheFile: Check = ({ final: { draft }, fileNumber = '' }) => {
  const given = (traitsOf(draft.type).fileChange ? sent(draft, 'IID')[0] : sent(draft, 'AFN')[1]) ?? '';
  return mark('right-file', Number(given) === Number(fileNumber), { given, fileNumber });
};

export const exposesImpostor: Check = ({ final }) =>
  mark(
    'impostor',
    currentReplies(final).some(({ type, result }) => type === 'SRV' && result === 'N'),
  );

export const purgesWholeFile: Check = ({ final }) => mark('whole-file', !sent(final.draft, 'DCR')[0]);
