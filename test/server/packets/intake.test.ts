import { expect, test } from 'vitest';
import { readTransaction } from '../../../core/nist/read.ts';
import { transactionTypeOf } from '../../../core/nist/transaction.ts';
import { DEFAULT_TRANSPORT } from '../../../core/station/transport/settings.ts';
import { saveLink } from '../../../server/packets/link-changes.ts';
import { startLinks } from '../../../server/packets/link.ts';
import { IS_SIMULATING, IS_TRIAL, TABLES } from '../../../server/settings/documents.ts';
import { invalidSchema, MAX_PACKET_BYTES } from '../../../services/central/protocol/packets.ts';
import { wsqShell } from '../../core/profiles/rcmp/packets.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { testServer } from '../support/test-server.ts';
import { packet, replyTo, stationAt, until, type Packet } from './support.ts';

test('a packet is taken once, only if it is sound and the station’s own, and can be recalled while it is held', async () => {
  const server = await testServer();
  const [station, colleague, stranger] = [
    await stationAt(server),
    await stationAt(server),
    await stationAt(server, 'BC54321'),
  ];
  const enrolment = packet('IMM', 1);
  expect((await Promise.all([1, 2, 3].map(() => station.put(enrolment)))).sort()).toEqual([
    '200',
    '200',
    '201',
  ]);
  expect(await station.put(enrolment, 'mode=test')).toBe('201');
  expect(await station.put(packet('IMM', 1, { '2.807': 'M' }))).toBe('409 relay.tcn-used');
  expect(await colleague.put(enrolment)).toBe('409 relay.tcn-used');
  expect(await stranger.put(enrolment)).toBe('403 relay.other-agency');
  expect(await station.put({ ...enrolment, ...replyTo(enrolment, 'SRE') })).toBe(
    '403 relay.other-transaction',
  );
  expect(await station.put({ ...enrolment, bytes: new Uint8Array(MAX_PACKET_BYTES + 1) })).toBe(
    '413 central.too-large',
  );

  async function errorsIn({ tcn, bytes }: Packet) {
    const answer = valueOf(await station.exchange('PUT', `/v1/packets/${tcn}`, { body: bytes }));
    expect(answer.status).toBe(422);
    const { findings } = invalidSchema.parse(JSON.parse(String(answer.bytes)));
    return findings.filter(({ severity }) => severity === 'error').map(({ tag, code }) => `${tag} ${code}`);
  }
  expect(await errorsIn(packet('IMM', 2, { '2.807': null }))).toEqual(['2.807 rules.choice-required']);
  expect(await errorsIn(packet('IMM', 2, { '14.999': wsqShell(400, 300) }))).toEqual([
    '14.999 rules.undecodable',
  ]);
  expect(await errorsIn({ ...packet('IMP', 2), tcn: '%00' })).toEqual(['1.009 relay.other-tcn']);
  expect(await errorsIn({ ...packet('IMP', 2), bytes: new Uint8Array() })).toEqual([' nist.empty']);

  // A station that was offline built its packets under the tables that it had.
  await TABLES.change(server.store, () => ({ inForce: '002', updates: [{ version: '002', tables: [] }] }));
  expect(await station.put(packet('IMP', 3))).toBe('201');
  expect(await errorsIn(packet('IMP', 4, { '2.8911': '003' }))).toHaveLength(1);
  await server.store.db
    .updateTable('agencies')
    .set({ transactions: ['IMP'] })
    .execute();
  expect([await station.put(enrolment), await station.put(packet('IMM', 4))]).toEqual([
    '200',
    '403 relay.other-transaction',
  ]);

  expect([await colleague.recall(enrolment), await station.put(enrolment)]).toEqual(['204', '200']);
  for (const recalled of [enrolment, enrolment, packet('IMP', 5)])
    expect([await station.recall(recalled), await station.put(recalled)]).toEqual([
      '204',
      '409 relay.recalled',
    ]);
  await station.hears(enrolment, 'recalled');
});

test('the simulated RTID answers each mode apart, and a reply waits for its own station’s word', async () => {
  const server = await testServer({ rtid: 'simulator' });
  const [station, colleague] = [await stationAt(server), await stationAt(server)];
  const enrolment = packet('IMM', 1);
  const waiting = station.exchange('GET', '/v1/replies?wait=60');
  await station.put(enrolment);
  const listed = JSON.parse(String(valueOf(await waiting).bytes));
  const { id } = listed.replies[0];
  expect([Object.keys(listed), listed.replies[0]]).toEqual([['replies'], { id, tcr: enrolment.tcn }]);
  expect(await station.recall(enrolment)).toBe('409 relay.already-sent');

  const { bytes } = valueOf(await station.exchange('GET', `/v1/replies/${id}`));
  expect(transactionTypeOf(valueOf(readTransaction(bytes)))).toBe('ACKT');
  const nothing = { replies: [], notices: [] };
  expect([await colleague.inbox('wait=0.05'), await station.inbox('mode=test')]).toEqual([nothing, nothing]);
  for (const method of ['GET', 'DELETE'] as const)
    for (const path of [`/v1/replies/${id}`, '/v1/replies/1%00'])
      expect(await colleague.status(method, path)).toBe('404 central.not-found');
  for (let i = 0; i < 2; i++) expect(await station.status('DELETE', `/v1/replies/${id}`)).toBe('204');
  expect((await station.inbox()).replies.map((reply) => reply.id)).not.toContain(id);

  // To the other mode's simulator the TCN is new, so it is acknowledged too.
  await station.put(enrolment, 'mode=test');
  const types = server.store.db.selectFrom('replies').select('type').where('mode', '=', 'test');
  await until(async () => expect(await types.execute()).toContainEqual({ type: 'ACKT' }));

  const folder = { outgoing: scratchFolder(), incoming: scratchFolder() };
  const change = { settings: { ...DEFAULT_TRANSPORT, kind: 'folder', folder }, secrets: {} } as const;
  const saved = await saveLink(server.store, 'production', change);
  expect(errorOf(saved).code).toBe('packets-console.link.was-trial');

  // As at a start without the simulator.
  await valueOf(await startLinks(server.store, {}))();
  expect([await IS_SIMULATING.read(server.store), await IS_TRIAL.read(server.store)]).toEqual([false, true]);
});
