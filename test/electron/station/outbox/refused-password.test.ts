import { expect, it, vi } from 'vitest';
import { transportOpener } from '../../../../electron/station/outbox/open-transport.ts';
import { mailAccount } from '../../../services/transport/mail-account.ts';
import { ACCOUNT } from '../../../services/transport/servers.ts';
import { valueOf } from '../../../support/results.ts';
import { resume } from '../harness.ts';
import { submittingStation } from './submitting-station.ts';

const STOPPED = { code: 'transport.stopped', params: { refusal: 'transport.link.sign-in' } };

it('offers a refused password once, and again only when asked or when the settings are saved', async () => {
  const { signIns, withPasswords, smtp } = await mailAccount();
  const first = await submittingStation(undefined, { openTransport: transportOpener() });
  await first.submit('IMP');
  valueOf(await first.host.saveTransport(withPasswords('wrong')));
  await vi.waitFor(async () => expect(valueOf(await first.host.readOutbox()).problem).toMatchObject(STOPPED));
  await first.submit('IMP');
  const verification = await first.submit('VER');
  first.clock.offset = 3_600_000;
  await first.submit('IMP');
  await vi.waitFor(async () => expect(await first.status(verification.caseId)).toBe('bounced'));
  await first.close();

  const { host } = await resume(first.dataDir, { openTransport: transportOpener() });
  const state = valueOf(await host.readOutbox());
  expect([state.problem, state.queued, state.nextTryAt, signIns()]).toMatchObject([STOPPED, 3, undefined, 1]);
  expect([valueOf(await host.exchangeNow()).problem, signIns()]).toMatchObject([STOPPED, 2]);

  valueOf(await host.saveTransport(withPasswords(ACCOUNT.password)));
  await vi.waitFor(async () => expect(valueOf(await host.readOutbox()).queued).toBe(0), 10_000);
  expect([smtp.received.length, valueOf(await host.readOutbox()).problem]).toEqual([3, undefined]);
});
