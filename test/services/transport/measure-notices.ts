// Usage: npm run measure:notices -- FOLDER, where FOLDER is a clone of github.com/sisimai/set-of-emails.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unwrap } from '../../../services/transport/mail/envelope.ts';

/** Model-labelled. Every other message of the set is a notice of failure, even the one in `not/`. */
const DELAY_OR_DELIVERY =
  /(exim-(38|41)|gmail-(06|08|09|17)|messagingserver-07|opensmtpd-(04|06|12|13|15|16)|outlook-06|sendmail-(29|55)|x1-04|lhost-zoho-04|rfc3464-(07|09|28|34|55)|gsuite-06|amazonses-1[23])\./;
/** Complaints, automatic replies and ordinary mail. */
const NO_NOTICE = /^(arf|rfc3834|is-not-bounce)-|amazonses-11\./;

function labelOf(name: string): string {
  if (NO_NOTICE.test(name)) return 'no notice';
  return DELAY_OR_DELIVERY.test(name) ? 'delay or delivery' : 'failure';
}

/** None names a packet of ours, so a failure comes out as a bounce with no name. */
const VERDICTS: Record<string, string> = {
  'transport.nameless-bounce': 'failure',
  'transport.delivery-notice': 'harmless',
};

async function measure(clone: string): Promise<void> {
  const counts: Record<string, Record<string, number>> = {};
  for (const folder of ['bsd', 'not'].map((name) => join(clone, 'maildir', name))) {
    for (const name of readdirSync(folder)) {
      const [item] = await unwrap(readFileSync(join(folder, name)));
      const verdict = VERDICTS[item && 'problem' in item ? item.problem.code : ''] ?? 'to be read';
      const row = (counts[labelOf(name)] ??= { failure: 0, harmless: 0, 'to be read': 0 });
      row[verdict]!++;
    }
  }
  console.table(counts);
}

await measure(process.argv[1] ?? '.');
