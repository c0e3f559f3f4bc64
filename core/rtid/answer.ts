import { traitsOf } from '../case-types.ts';
import type { Transaction } from '../nist/transaction.ts';
import { rcmpWith } from '../profiles/rcmp/profile.ts';
import { FIELDS } from '../profiles/rcmp/type-2-fields.ts';
import { isError } from '../rules/finding.ts';
import { textIn } from '../rules/profile.ts';
import { validate } from '../rules/validate.ts';
import { enrol } from './enrol.ts';
import type { RtidServices } from './services.ts';
import { canAnswer, type ForcedReply } from './forced.ts';
import { withUsedDcn, type Ledger } from './ledger.ts';
import { amend, purge } from './maintain.ts';
import { flatsOf, type Received } from './received.ts';
import { DUPLICATE_DCN, DUPLICATE_TCN, invalidField, poorPrint, type Rejection } from './rejections.ts';
import { address, errorReply, type Decision } from './replies.ts';
import { verify } from './verify.ts';

const HANDLERS = { IMM: enrol, VER: verify, IMA: amend, IMP: purge };

/** The simulated RTID's replies to one submission, in order, and what it knows afterwards. */
export async function answer(
  received: Received,
  before: Ledger,
  services: RtidServices,
): Promise<{ ledger: Ledger; replies: Transaction[] }> {
  const decision = await decide(received, before, services);
  const replies =
    'replies' in decision ? decision.replies : [errorReply(decision.rejections, received, services)];
  return {
    ledger: {
      ...decision.ledger,
      usedTcns: [...before.usedTcns, textIn(received.fields, 'TCN')],
      repliesSent: before.repliesSent + replies.length,
    },
    replies: replies.map((reply, index) =>
      address(reply, before.repliesSent + index + 1, received, services),
    ),
  };
}

/** A real fault comes before a forced reply, which then waits for the next submission. */
async function decide(received: Received, ledger: Ledger, services: RtidServices): Promise<Decision> {
  const rejections = faultsIn(received, ledger, services);
  if (rejections.length > 0) return { ledger, rejections };

  const handle = HANDLERS[received.type];
  const { forced, ...afterwards } = ledger;
  if (!forced || !canAnswer(forced, received.type)) return handle(received, ledger, services);
  const failure = forcedFailure(forced, received, afterwards);
  if (failure) return failure;
  const decision = await handle(received, afterwards, services, forced);
  return 'rejections' in decision ? { ...decision, ledger } : decision;
}

function faultsIn(
  { transaction, fields }: Received,
  { usedTcns, usedDcns }: Ledger,
  { now, editions }: RtidServices,
): Rejection[] {
  return [
    ...validate(transaction, rcmpWith(editions), { now })
      .filter(isError)
      .map((finding) => invalidField(finding, finding)),
    ...(usedTcns.includes(textIn(fields, 'TCN')) ? [DUPLICATE_TCN] : []),
    ...(usedDcns.includes(textIn(fields, 'DCN')) ? [DUPLICATE_DCN] : []),
  ];
}

function forcedFailure(forced: ForcedReply, received: Received, ledger: Ledger): Decision | undefined {
  switch (forced) {
    case 'silence':
      return { ledger, replies: [] };
    case 'errt-duplicate-dcn':
      return { ledger: withUsedDcn(ledger, textIn(received.fields, 'DCN')), rejections: [DUPLICATE_DCN] };
    case 'errt-field':
      return { ledger, rejections: [invalidField(traitsOf(received.type).enrols ? FIELDS.DOB : FIELDS.IID)] };
    case 'errt-quality':
    case 'errv': {
      const [worst] = flatsOf(received)
        .flatMap(({ boxes }) => boxes)
        .sort((a, b) => b.nfiq - a.nfiq);
      return { ledger, rejections: [poorPrint(worst?.finger)] };
    }
    default:
      return undefined;
  }
}
