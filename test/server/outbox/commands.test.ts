import { expect, test } from 'vitest';
import { IS_TRIAL } from '../../../server/settings/documents.ts';
import { writeMembership } from '../../../services/central/membership.ts';
import { workspace } from '../../cli/efcd.ts';
import { packet, replyTo, testLink, until } from '../packets/support.ts';
import { testServer } from '../support/test-server.ts';

test('efcd send hands packets over, and efcd receive confirms only what it has written', async () => {
  const rcmp = testLink();
  const server = await testServer({ openTransport: rcmp.openTransport });
  const { run, path, write, read, list } = workspace();
  const purge = packet('IMP', 1);
  write('purge.nist', purge.bytes);
  write('invalid.nist', packet('IMM', 2, { '2.807': null }).bytes);
  write('letter.txt', 'Dear colleague');
  expect(await run('send', 'purge.nist')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('efcd join'),
  });

  await writeMembership(path('station'), (await server.joinStation()).membership);
  const sent = await run(
    'send',
    'invalid.nist',
    'letter.txt',
    'purge.nist',
    'purge.nist',
    '--json',
    '--lang',
    'fr',
  );
  expect([sent.status, sent.stderr]).toEqual([1, expect.stringMatching(/invalid.nist.*2\.807 Sexe/)]);
  expect(sent.json()).toMatchObject([
    { error: { code: 'relay.invalid' }, findings: [{ tag: '2.807' }] },
    { file: 'letter.txt', error: { code: expect.stringMatching(/^nist/) } },
    { file: 'purge.nist', type: 'IMP', tcn: purge.tcn },
    { file: 'purge.nist', type: 'IMP', tcn: purge.tcn },
  ]);
  await until(() => expect(rcmp.arrived).toEqual([purge.tcn]));

  const waiting = run('receive', '--out-dir', 'letter.txt', '--wait', '30');
  const replies = ['../COTE ANA', 'ROY'].map((tcn) => replyTo(purge, 'ERRT', { '1.009': tcn }));
  await rcmp.deliver(...replies);
  expect(await waiting).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${purge.tcn}: Sent to the RCMP`),
  });
  expect(await run('receive', '--out-dir', 'in', '--mode', 'test')).toMatchObject({ status: 0, stdout: '' });

  const received = await run('receive', '--out-dir', 'in', '--json');
  expect(list('in')).toEqual([`${purge.tcn}-unknown-ERRT-2.nist`, `${purge.tcn}-unknown-ERRT.nist`]);
  expect(received.json().map(({ output }) => read(output))).toEqual(
    replies.map(({ bytes }) => Buffer.from(bytes)),
  );
  expect(await run('receive', '--out-dir', 'in')).toMatchObject({ status: 0, stdout: '', stderr: '' });

  await IS_TRIAL.change(server.store, () => true);
  await run('join', (await server.inviteStation()).code, '--data-dir', 'trial');
  const tried = packet('IMP', 2);
  write('tried.nist', tried.bytes);
  await run('send', 'tried.nist', '--data-dir', 'trial');
  await until(async () =>
    expect((await run('receive', '--out-dir', 'in', '--data-dir', 'trial')).stderr).toMatch(
      /every result is simulated.*Sent to the simulated RTID/s,
    ),
  );
  await server.close();
  expect(await run('send', 'purge.nist')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('safe to run'),
  });
});
