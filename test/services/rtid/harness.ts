import { randomBytes } from 'node:crypto';
import { expect } from 'vitest';
import { readTransaction } from '../../../core/nist/read.ts';
import {
  fieldNumberOf,
  fieldOf,
  textAt,
  transactionTypeOf,
  type Transaction,
} from '../../../core/nist/transaction.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import { formatDcn, formatTcn } from '../../../core/profiles/rcmp/control-numbers.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { sealedFolder } from '../../../services/disk/sealed-folder.ts';
import type { ImagingService } from '../../../services/imaging/service.ts';
import { rtidControls } from '../../../services/rtid/controls.ts';
import { simulatedTransport } from '../../../services/rtid/transport.ts';
import { assembled, faultsOf, now } from '../../core/profiles/rcmp/packets.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';

export const dcnOf = (sequence: number) => formatDcn('0612345', now, sequence);

export const rows = (reply: Transaction, tag: string) =>
  fieldOf(reply.records[1], fieldNumberOf(tag))?.value ?? [];

/** A simulator in a new vault. Every reply is checked against the profile and its submission's TCN. */
export function simulator(imaging?: ImagingService) {
  const folder = scratchFolder();
  const vault = sealedFolder(folder, randomBytes(32));
  let sequence = 0;

  const send = (bytes: Uint8Array) =>
    simulatedTransport(vault, () => NO_UPDATES, imaging).send({ tcn: '', type: '', bytes }, async () => {});

  async function collect() {
    const replies: Transaction[] = [];
    const collected = await simulatedTransport(vault, () => NO_UPDATES).collect(async (incoming) => {
      if (incoming.kind === 'packet') replies.push(valueOf(readTransaction(incoming.bytes)));
      return 'stored';
    });
    valueOf(collected);
    expect(replies.flatMap(faultsOf)).toEqual([]);
    return replies;
  }

  async function exchange(packet: Transaction) {
    expect(await send(writeTransaction(packet))).toEqual({ kind: 'sent' });
    const replies = await collect();
    for (const reply of replies) expect(textAt(reply, '1.010')).toBe(textAt(packet, '1.009'));
    const last = replies.at(-1) ?? { records: [] };
    const errors = rows(last, '2.8060');
    return {
      types: replies.map(transactionTypeOf).join(' '),
      codes: errors.map(([code]) => code),
      messages: errors.map(([, message]) => message),
      searches: rows(last, '2.8953'),
      fileNumber: rows(last, '2.8953').at(-1)?.[2] ?? '',
      text: (tag: string) => textAt(last, tag),
    };
  }

  function submit(...[type, typed, flats]: Parameters<typeof assembled>) {
    const numbers = {
      TCN: formatTcn('0612345', ++sequence),
      ...(type === 'IMM' && { DCN: dcnOf(sequence) }),
    };
    return exchange(assembled(type, { ...numbers, ...typed }, flats).transaction);
  }

  return { folder, vault, controls: rtidControls(vault, imaging), send, collect, exchange, submit };
}
