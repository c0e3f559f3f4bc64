// The server as an operator and another vendor meet it. None of efcd's own client is used.

// oxlint-disable-next-line import/no-unassigned-import -- @peculiar/x509 needs it loaded first
import 'reflect-metadata';
import { execFile, spawn } from 'node:child_process';
import { KeyObject } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { request } from 'node:https';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buffer, text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { Pkcs10CertificateRequestGenerator } from '@peculiar/x509';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';

/** `script` is what Node runs. Its data folder is given by a relative path. */
export function serverCommand(script = join(import.meta.dirname, '../../../server/bin/efcd-server.js')) {
  const options = {
    cwd: scratchFolder(),
    env: { ...process.env, LC_ALL: 'en_CA.UTF-8', EFCD_SERVER_DATABASE_URL: '' },
  };
  const line = (args: string[]) => [script, ...args, '--data-dir', 'data'];

  async function start(...args: string[]) {
    const child = spawn(
      process.execPath,
      line(['start', '--port', '0', '--console-port', '0', ...args]),
      options,
    );
    const [log, ended] = [text(child.stderr), once(child, 'exit')];
    async function stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return { status: (await ended)[0] as number | null, log: await log };
    }
    onTestFinished(() => stop().then(() => undefined));
    const [first] = await Promise.race([
      once(createInterface(child.stdout), 'line'),
      log.then((all) => [all]),
    ]);
    expect(first).toMatch(/^Console: http/);
    return { consoleUrl: (first as string).replace('Console: ', ''), stop };
  }

  async function invite(): Promise<Invited> {
    const args = line(['invite', '--agency', 'ON12345', '--name', 'Desk', '--json']);
    return JSON.parse((await promisify(execFile)(process.execPath, args, options)).stdout);
  }

  return { dataDir: join(options.cwd, 'data'), start, invite };
}

interface Invited {
  code: string;
  url: string;
  ca: string;
}

const RSA = {
  name: 'RSASSA-PKCS1-v1_5',
  hash: 'SHA-256',
  modulusLength: 2048,
  publicExponent: Uint8Array.of(1, 0, 1),
};

const fieldIn = (packet: Buffer, number: number) =>
  new RegExp(String.raw`\x1d1\.0*${number}:(\w+)`).exec(packet.toString('latin1'))![1]!;

export async function joinAsAnotherVendor({ code, url, ca }: Invited) {
  const keys = await crypto.subtle.generateKey(RSA, true, ['sign', 'verify']);
  const csr = await Pkcs10CertificateRequestGenerator.create({
    name: 'CN=Other',
    keys,
    signingAlgorithm: RSA,
  });
  const identity = {};

  async function ask(method: string, path: string, body?: Buffer | string) {
    const headers = body
      ? { 'content-type': typeof body === 'string' ? 'application/json' : 'application/octet-stream' }
      : {};
    const asking = request(url + path, { method, headers, ca, ...identity, agent: false }).end(body);
    const [answer] = (await once(asking, 'response')) as [IncomingMessage];
    const bytes = await buffer(answer);
    return { status: answer.statusCode, bytes, json: () => JSON.parse(String(bytes)) };
  }

  const joined = await ask('POST', '/v1/join', JSON.stringify({ code, csr: csr.toString() }));
  expect(joined.status).toBe(201);
  const key = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' });
  Object.assign(identity, { key, cert: joined.json().certificate });

  /** Gives the types of the replies, each of which it has confirmed. */
  async function exchange(packet: Buffer, expected: number) {
    const tcn = fieldIn(packet, 9);
    const put = async () => (await ask('PUT', `/v1/packets/${tcn}`, packet)).status;
    expect([await put(), await put()]).toEqual([201, 200]);
    const types: string[] = [];
    while (types.length < expected) {
      for (const { id, tcr } of (await ask('GET', '/v1/replies?wait=30')).json().replies) {
        const { bytes } = await ask('GET', `/v1/replies/${id}`);
        expect([tcr, fieldIn(bytes, 10)]).toEqual([tcn, tcn]);
        types.push(fieldIn(bytes, 4));
        expect((await ask('DELETE', `/v1/replies/${id}`)).status).toBe(204);
      }
    }
    expect((await ask('GET', '/v1/replies')).json()).toEqual({ replies: [] });
    return types;
  }

  return { ask, exchange };
}
