import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { DAY_MS } from '../../../core/dates.ts';
import { fail, ok } from '../../../core/result.ts';
import { DEFAULT_TRANSPORT } from '../../../core/station/transport/settings.ts';
import { signal } from '../../../server/database/signals.ts';
import { alarms } from '../../../server/packets/alarms.ts';
import { startLinks } from '../../../server/packets/link.ts';
import { eraseExpired } from '../../../server/packets/retention.ts';
import { stationTopic } from '../../../server/stations/callers.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { consoleAs } from '../support/console-user.ts';
import { testServer, type TestServer } from '../support/test-server.ts';
import { packet, replyTo, stationAt, testLink, until, type Packet } from './support.ts';

const PRODUCTION = { mode: 'production' } as const;
const BROKEN = { code: 'rtid.outage' };

const alarmsAt = async ({ store }: TestServer) =>
  (await alarms(store)).map(({ code }) => code.split('.').at(-1)).filter((name) => name !== 'no-link');
const trailOf = async ({ store }: TestServer, { tcn }: Packet) =>
  valueOf(await consoleAs(store)('readTrail', { tcn }))[0]!;

/** A step that waits until the test opens it. */
function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  const state = {
    isReached: false,
    open,
    pass: () => ((state.isReached = true), opened),
    reached: () => until(() => expect(state.isReached).toBe(true)),
  };
  return state;
}

test('packets wait out a pause and an outage, and one in doubt goes again only on a decision', async () => {
  const link = testLink();
  const server = await testServer({ openTransport: link.openTransport });
  const [station, call] = [await stationAt(server), consoleAs(server.store)];
  const [first, second, late, timely] = [
    packet('IMP', 1),
    packet('IMP', 2),
    packet('VER', 3),
    packet('VER', 4),
  ];
  await call('pauseLink', PRODUCTION);
  for (const each of [first, second, late]) await station.put(each);
  server.clock.aheadMs = 2.5 * DAY_MS;
  expect(await alarmsAt(server)).toEqual(['hold-near', 'paused']);
  server.clock.aheadMs = 40 * DAY_MS;
  await eraseExpired(server.store);
  await station.put(timely);
  expect((await station.hears(late, 'bounced')).reason?.code).toBe('post.verification-expired');
  link.isDown = true;
  await call('resumeLink', PRODUCTION);
  await until(async () => expect(await alarmsAt(server)).toEqual(['hold-past', 'link-down']));
  await call('pauseLink', PRODUCTION);
  link.isDown = false;
  await call('resumeLink', PRODUCTION);
  await station.hears(second, 'sent');
  expect(link.arrived.splice(0)).toEqual([timely.tcn, first.tcn, second.tcn]);

  const doubtful = packet('IMP', 5);
  link.afterMark = async () => ({ kind: 'unknown', problem: BROKEN });
  await station.put(doubtful);
  const notice = await station.hears(doubtful, 'unknown');
  expect(await alarmsAt(server)).toContain('unknown');
  await call('pauseLink', PRODUCTION);
  expect([await station.resend(doubtful, notice.id), await station.recall(doubtful)]).toEqual([
    '204',
    '409 relay.already-sent',
  ]);
  await call('resumeLink', PRODUCTION);
  await station.hears(doubtful, 'unknown', 'unknown');
  expect(await station.resend(doubtful, notice.id)).toBe('204');
  expect((await trailOf(server, doubtful)).state).toBe('unknown');
  await link.deliver(replyTo(doubtful, 'ACKT'));
  expect(await alarmsAt(server)).not.toContain('unknown');
  expect(link.arrived.splice(0)).toEqual([doubtful.tcn, doubtful.tcn]);

  link.afterMark = async () => ({ kind: 'sent' });
  await link.deliver(
    ...[first, second, doubtful].map(({ tcn }) => ({ kind: 'bounce', tcn, reason: BROKEN }) as const),
  );
  expect(valueOf(await call('readQueue', null)).stuck).toMatchObject(
    [first, second].map(({ tcn }) => ({ tcn, state: 'bounced', reason: BROKEN })),
  );
  const again = () => call('resendPacket', { ...PRODUCTION, tcn: first.tcn });
  expect([await again(), await again()]).toEqual([ok(null), fail('packets-console.stuck.moved-on')]);
  const overdue = await station.hears(first, 'sent', 'bounced', 'sent');
  await call('dismissPacket', { ...PRODUCTION, tcn: second.tcn });
  expect(await alarmsAt(server)).not.toContain('bounced');
  expect(await station.recall(second)).toBe('204');

  // A packet that was given up and erased can be neither sent nor, as it has left, recalled. So it bounces.
  server.clock.aheadMs += 2 * DAY_MS;
  valueOf(await call('dismissPacket', { ...PRODUCTION, tcn: first.tcn }));
  server.clock.aheadMs += 31 * DAY_MS;
  await eraseExpired(server.store);
  expect(await station.resend(first, overdue.id)).toBe('204');
  expect((await station.hears(first, 'bounced', 'bounced')).reason?.code).toBe('relay.erased');
  expect(valueOf(await call('readQueue', null)).stuck).toContainEqual(
    expect.objectContaining({ tcn: first.tcn, mayHaveArrived: true }),
  );
  expect([await station.recall(first), link.arrived]).toEqual(['204', [first.tcn]]);
});

test('a process that has lost the link, and does not know it, sends nothing twice', async () => {
  const [old, next] = [testLink(), testLink()];
  const server = await testServer({ openTransport: old.openTransport });
  const station = await stationAt(server);
  const [marked, unmarked] = [packet('IMP', 1), packet('VER', 2)];
  const [after, before] = [gate(), gate()];
  old.afterMark = () => after.pass().then(() => ({ kind: 'sent' }));
  await station.put(marked);
  await after.reached();
  old.beforeMark = before.pass;
  await station.put(unmarked);
  await before.reached();

  await testServer({ ...server.place, openTransport: next.openTransport });
  await until(async () => {
    await sql`select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and query = 'select' and pid in (select pid from pg_locks where locktype = 'advisory')`.execute(
      server.store.db,
    );
    expect(next.arrived).toEqual([unmarked.tcn]);
  });
  await station.hears(marked, 'unknown');
  before.open();
  after.open();
  await station.hears(marked, 'unknown', 'sent');
  await server.close();
  expect([old.arrived, next.arrived]).toEqual([[marked.tcn], [unmarked.tcn]]);
});

test('a reply is checked, kept once, given to a lost station’s successor, and erased in time', async () => {
  const link = testLink();
  const server = await testServer({ openTransport: link.openTransport });
  const [lost, successor, stranger] = [
    await stationAt(server),
    await stationAt(server),
    await stationAt(server, 'BC54321'),
  ];
  const [call, supervise] = [consoleAs(server.store), consoleAs(server.store, ['supervisor'])];
  const [enrolment, other] = [packet('IMM', 1), packet('IMM', 2)];
  await lost.put(enrolment);
  await lost.hears(enrolment, 'sent');
  const rejection = replyTo(enrolment, 'ERRT');
  await link.deliver(
    rejection,
    replyTo(enrolment, 'ERRT', { '1.005': '20260316' }),
    replyTo(enrolment, 'ACKT'),
    replyTo(enrolment, 'SRE', { '2.800': other.dcn! }),
    replyTo(other, 'SRE'),
    { kind: 'packet', bytes: Buffer.from('Out of office') },
  );
  expect(await trailOf(server, enrolment)).toMatchObject({ state: 'rejected', errorCode: '12' });
  expect((await lost.inbox()).replies).toHaveLength(2);

  const tray = valueOf(await call('listTray', null));
  const itemFor = (code: string) => ({ item: tray.find(({ problem }) => problem.code === code)!.id });
  const attachment = { ...itemFor('post.other-dcn'), tcn: enrolment.tcn };
  expect(await call('readStray', attachment)).toEqual(fail('console.not-permitted'));
  expect(await consoleAs(server.store, ['supervisor'], 'BC54321')('attachStray', attachment)).toEqual(
    fail('post.no-such-item'),
  );
  expect(valueOf(await supervise('readStray', attachment))).toMatchObject({
    reply: { dcn: other.dcn },
    packet: { dcn: enrolment.dcn, people: [{ surname: 'EXAMPLE' }] },
  });
  expect(await call('removeUnclaimedStray', itemFor('relay.unmatched'))).toEqual(fail('post.no-such-item'));
  valueOf(await call('removeUnclaimedStray', itemFor('nist.not-nist')));
  valueOf(await supervise('removeStray', itemFor('relay.unmatched')));

  const gift = (to: { id: string }) => call('giveReplies', { station: lost.id, successor: to.id });
  expect(await gift(successor)).toEqual(fail('packets-console.lost.not-revoked'));
  const [poll, successorsPoll] = [
    lost.status('GET', '/v1/inbox?mode=test&wait=60'),
    successor.inbox('wait=60'),
  ];
  await lost.inbox();
  await server.store.db
    .updateTable('stations')
    .set({ revokedAt: new Date() })
    .where('id', '=', lost.id)
    .execute();
  await signal(server.store.db, stationTopic(lost.id));
  expect(await poll).toBe('403 central.revoked');
  expect(await alarmsAt(server)).toEqual(['strays', 'lost-stations']);
  expect(await gift(stranger)).toEqual(fail('packets-console.lost.unfit'));
  valueOf(await gift(successor));
  for (const { id } of (await successorsPoll).replies) await successor.status('DELETE', `/v1/replies/${id}`);
  valueOf(await supervise('attachStray', attachment));
  expect(await alarmsAt(server)).toEqual([]);

  const kept = async () =>
    (
      await sql`select from packet_contents union all select from replies where sealed is not null`.execute(
        server.store.db,
      )
    ).rows.length;
  for (const [days, left] of [
    [29, 4],
    [31, 1],
  ] as const) {
    server.clock.aheadMs = days * DAY_MS;
    await eraseExpired(server.store);
    expect(await kept()).toBe(left);
  }
  expect((await successor.inbox()).replies).toMatchObject([{ tcr: enrolment.tcn }]);
  const { state, errorCode, steps } = await trailOf(server, enrolment);
  expect([state, errorCode, steps.map(({ kind }) => kind).join(' ')]).toEqual([
    'answered',
    null,
    'received sent reply reply confirmed confirmed attached reply erased',
  ]);
});

test('a link that is saved takes effect at once, for its mode alone, and rules out the simulator', async () => {
  const server = await testServer();
  const [station, call] = [await stationAt(server), consoleAs(server.store)];
  const folder = { outgoing: scratchFolder(), incoming: scratchFolder() };
  const change = { settings: { ...DEFAULT_TRANSPORT, kind: 'folder', folder }, secrets: {} } as const;
  const purge = packet('IMP', 1);
  await station.put(packet('IMP', 2), 'mode=test');
  await station.put(purge);
  writeFileSync(join(folder.incoming, 'reply.nist'), replyTo(purge, 'IMPR').bytes);
  expect(await call('testLink', { ...PRODUCTION, ...change })).toEqual(
    ok([{ step: 'outgoing' }, { step: 'incoming' }]),
  );
  valueOf(await call('saveLink', { ...PRODUCTION, ...change }));
  expect(await call('saveLink', { mode: 'test', ...change })).toEqual(
    fail('transport.faults.other-modes-folder'),
  );
  await until(() => expect(readdirSync(folder.incoming)).toEqual([]));
  expect(readdirSync(folder.outgoing)).toEqual([`${purge.tcn}.nist`]);
  expect((await station.inbox()).replies).toMatchObject([{ tcr: purge.tcn }]);
  expect(await startLinks(server.store, { rtid: 'simulator' })).toEqual(fail('packets-console.real-link'));
});
