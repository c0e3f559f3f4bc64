// A process for control-numbers.test.ts: it prints numbers as it takes them.

import { writeSync } from 'node:fs';
import { takeControlNumbers } from '../../../services/numbers/control-numbers.ts';
import { valueOf } from '../../support/results.ts';

const [dataDir, count] = process.argv.slice(2);

for (let taken = 0; taken < Number(count); taken++) {
  const { tcn, dcn } = valueOf(
    await takeControlNumbers(dataDir!, { agency: 'NS12345', withDcn: true, now: new Date() }),
  );
  writeSync(1, `${tcn} ${dcn}\n`);
}
