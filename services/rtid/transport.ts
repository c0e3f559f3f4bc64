import { writeTransaction } from '../../core/nist/write.ts';
import { fail, ok, problem, type Result } from '../../core/result.ts';
import { answer } from '../../core/rtid/answer.ts';
import { receive } from '../../core/rtid/received.ts';
import type { Editions } from '../../core/rules/profile.ts';
import { inProcessImaging, type ImagingService } from '../imaging/service.ts';
import type { SendOutcome, Transport } from '../transport/transport.ts';
import { servicesOf } from './services.ts';
import { problemOf } from './failure.ts';
import {
  changeState,
  dropUnfiledPrints,
  fromBase64,
  inTurn,
  readState,
  toBase64,
  writeState,
  type StateFolder,
} from './store.ts';

/** A transport that ends in the simulated RTID. The replies are waiting by the time that `send` answers. */
export function simulatedTransport(
  vault: StateFolder,
  editions: () => Editions,
  imaging: ImagingService = inProcessImaging,
): Transport {
  async function send(bytes: Uint8Array, onCommit: () => Promise<void>): Promise<SendOutcome> {
    const before = await readState(vault);
    if (before.isDown) return { kind: 'not-sent', problem: problem('rtid.outage') };
    const received = receive(bytes);
    if (!received.ok) return { kind: 'refused', problem: received.error };

    const services = servicesOf(vault, imaging, editions());
    const { ledger, replies } = await answer(received.value, before.ledger, services);
    const waiting = [...before.waiting, ...replies.map((reply) => toBase64(writeTransaction(reply)))];
    const after = { ...before, ledger, waiting };
    await onCommit();
    await writeState(vault, after);
    // The packet has been answered. What cannot be removed now goes after the next one.
    await dropUnfiledPrints(vault, after).catch(() => undefined);
    return { kind: 'sent' };
  }

  async function collect(accept: Parameters<Transport['collect']>[0]): Promise<Result<null>> {
    const { waiting, isDown } = await readState(vault);
    if (isDown) return fail('rtid.outage');
    for (const reply of waiting) {
      if ((await accept({ kind: 'packet', bytes: fromBase64(reply) })) !== 'stored') continue;
      await changeState(vault, (state) => ({
        ...state,
        waiting: state.waiting.filter((each) => each !== reply),
      }));
    }
    return ok(null);
  }

  return {
    kind: 'simulator',
    isShared: false,
    send: ({ bytes }, onCommit) =>
      inTurn(vault, () => send(bytes, onCommit)).catch((error: unknown) => ({
        kind: 'not-sent',
        problem: problemOf(error),
      })),
    collect: (accept) => collect(accept).catch((error: unknown) => ({ ok: false, error: problemOf(error) })),
  };
}
