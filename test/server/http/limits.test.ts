import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { request, type RequestOptions } from 'node:https';
import { json, text } from 'node:stream/consumers';
import { connect } from 'node:tls';
import { expect, test } from 'vitest';
import { testServer } from '../support/test-server.ts';

type Options = Omit<RequestOptions, 'headers'> & { headers?: Record<string, string> };

/** On a connection that is closed afterwards, as a script's would be. */
async function send(url: string, path: string, options: Options, body?: Buffer | string) {
  const headers = { 'content-type': 'application/json', ...options.headers };
  const asking = request(url, { method: body ? 'POST' : 'GET', path, agent: false, ...options, headers });
  const [answer] = (await once(asking.end(body), 'response')) as [IncomingMessage];
  return {
    status: answer.statusCode,
    wait: answer.headers['retry-after'],
    ...((await json(answer)) as object),
  };
}

test('each station has a rate of its own, and so has an address that is joining', async () => {
  const server = await testServer({ limits: { perStation: 2, perAddress: 3 } });
  const [busy, other] = [await server.joinStation(), await server.joinStation()];
  const { url, ...tls } = busy.membership;
  const refused = { status: 429, code: 'central.too-many-requests', wait: expect.stringMatching(/^\d\d?$/) };

  for (const path of ['/v1/audit', '/v1/configuration'])
    expect((await send(url, path, tls)).status).toBe(200);
  expect(await send(url, '/v1/audit', tls)).toMatchObject(refused);
  expect(await send(url, '/v1/audit', other.membership)).toMatchObject({ status: 200 });
  expect(await send(url, '/v1/join', { ca: tls.ca }, '{}')).toMatchObject({ status: 400 });
  expect(await send(url, '/v1/join', { ca: tls.ca }, '{}')).toMatchObject(refused);
});

test('what is too large, too slow or not understood gets a code, and is logged without its contents', async () => {
  const server = await testServer();
  const station = await server.joinStation();
  const { url, ...tls } = station.membership;
  const french = { ...tls, headers: { 'accept-language': 'fr-CA' } };

  expect([
    await send(url, '/v1/join', { ca: tls.ca }, Buffer.alloc(32 * 1024 + 1)),
    await send(url, '/v1/certificate', french, Buffer.alloc(20e6)),
    await send(url, '/v1/certificate?name=TREMBLAY', tls, '{"TREMBLAY'),
    await send(url, '/v1/TREMBLAY', tls),
    await send(url, '/v1/packets/TREMBLAY%', tls),
    await send(url, '/v1/audit', { ...tls, headers: { name: 'TREMBLAY'.repeat(2100) } }),
  ]).toMatchObject([
    { status: 413, code: 'central.too-large', params: { limit: 32 * 1024 } },
    { status: 413, params: { limit: 1024 * 1024 }, message: expect.stringContaining('octets') },
    { status: 400, code: 'central.bad-request' },
    { status: 404, code: 'central.not-found' },
    { status: 400, code: 'central.bad-request' },
    { status: 431, code: 'central.bad-request' },
  ]);
  const facts = {
    route: 'POST /v1/certificate',
    status: 413,
    code: 'central.too-large',
    station: station.id,
  };
  expect(server.logged).toContainEqual(['warn', 'request', { ...facts, ms: expect.any(Number) }]);
  expect(JSON.stringify(server.logged)).not.toContain('TREMBLAY');

  const hasty = await testServer({ ...server.place, limits: { headersMs: 1000, requestMs: 1000 } });
  const begun = [
    'POST /v1/join HTTP/1.1\r\n',
    'Host: a\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{',
  ];
  const answers = [begun[0]!, begun.join('')].map((part) => {
    const socket = connect({ host: '127.0.0.1', port: Number(new URL(hasty.url).port), ca: tls.ca });
    socket.write(part);
    return text(socket);
  });
  for (const answer of await Promise.all(answers)) expect(answer).toMatch(/^HTTP\/1.1 408.*"code":/s);
});
