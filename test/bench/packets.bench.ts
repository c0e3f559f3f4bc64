import { readTransaction } from '../../core/nist/read.ts';
import { writeTransaction } from '../../core/nist/write.ts';
import { assemble } from '../../core/profiles/rcmp/assemble.ts';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';
import { ALL_FLATS, now, submission, wsqShell } from '../core/profiles/rcmp/packets.ts';
import { medianTime, type Suite } from './suite.ts';

/** Each takes less time than the clock's jitter. */
const RUNS = 201;

export const measure: Suite = async () => {
  const flats = ALL_FLATS.map((flat) => ({ ...flat, width: 1600, height: 1500, wsq: wsqShell(1600, 1500) }));
  const enrolment = submission('IMM', {}, flats);
  const bytes = writeTransaction(assemble(enrolment, { now, editions: NO_UPDATES }).transaction);
  return [
    {
      stage: 'Assemble and validate an IMM',
      ours: await medianTime(() => assemble(enrolment, { now, editions: NO_UPDATES }), RUNS),
    },
    { stage: 'Read an IMM', ours: await medianTime(() => readTransaction(bytes), RUNS) },
  ];
};
