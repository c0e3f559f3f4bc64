import { expect, test } from 'vitest';
import { DAY_MS } from '../../../core/dates.ts';
import { fail } from '../../../core/result.ts';
import { isRenewalDue, redeem, renew } from '../../../services/central/certificate.ts';
import { centralClient } from '../../../services/central/client.ts';
import { codeOf, invitationIn } from '../../../services/central/invitation.ts';
import { invite } from '../../../server/stations/invitations.ts';
import { valueOf } from '../../support/results.ts';
import { testServer } from '../support/test-server.ts';

test('a code works once, however it was pasted, and then expires', async () => {
  const server = await testServer();
  const [first, second] = [await server.inviteStation(), await server.inviteStation()];
  const pasted = `“${first.code.replaceAll(/.{40}/g, '$&\r\n> ')}”`;
  const tries = await Promise.all([redeem(pasted), redeem(pasted)]);
  expect(tries.filter(({ ok }) => !ok)).toEqual([fail('central.code-refused')]);
  expect(await redeem(second.code.slice(0, -3))).toEqual(fail('central.not-a-code'));
  server.clock.aheadMs = 8 * DAY_MS;
  expect(await redeem(second.code)).toEqual(fail('central.code-refused'));
});

test('a code is not shown to another server at its address', async () => {
  const [own, other] = [await testServer(), await testServer()];
  const { code } = await own.inviteStation();
  const misdirected = codeOf({ ...valueOf(invitationIn(code)), url: other.url });
  expect(await redeem(misdirected)).toEqual(fail('central.other-server', { url: other.url }));
  expect((await redeem(code)).ok).toBe(true);
});

test('a certificate renews, and all of a station’s are refused once it has joined anew', async () => {
  const server = await testServer();
  const station = await server.joinStation();
  const due = [0, 31].map((days) => isRenewalDue(station.membership, new Date(Date.now() + days * DAY_MS)));
  expect(due).toEqual([false, true]);
  const renewed = valueOf(await renew(station, station.membership));
  expect(renewed.key).not.toBe(station.membership.key);
  const client = centralClient(renewed);
  expect((await renew(client, renewed)).ok).toBe(true);

  valueOf(await redeem((await invite(server.store, station.id)).code));
  for (const old of [station, client]) expect(await renew(old, renewed)).toEqual(fail('central.revoked'));
  client.close();
});
