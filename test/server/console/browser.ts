import { request as overHttp, type IncomingMessage } from 'node:http';
import { request as overHttps, type RequestOptions } from 'node:https';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import { COST } from '../../../server/console/passwords.ts';
import { setUpLink } from '../../../server/console/set-up.ts';
import type { TestServer } from '../support/test-server.ts';

type Options = Omit<RequestOptions, 'headers'> & { headers?: object };

export const ADMIN = { name: 'Administrator 1', username: 'admin1', password: 'a long practice phrase' };

/** Keeps cookies as a browser does, and follows no redirection by itself. */
export function browserAt(origin: string) {
  const cookies = new Map<string, string>();

  async function open(path: string, { headers, ...options }: Options = {}, body?: string) {
    const url = new URL(path, origin);
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const send = url.protocol === 'https:' ? overHttps : overHttp;
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      send(url, { ...options, agent: false, headers: { cookie, ...headers } }, resolve)
        .on('error', reject)
        .end(body);
    });
    for (const line of response.headers['set-cookie'] ?? []) {
      const [, name, value] = /^(.*?)=([^;]*)/.exec(line)!;
      cookies.set(name!, value!);
    }
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  const post = (name: string, request: unknown, headers = {}, options: Options = {}) =>
    open(
      `/api/${name}`,
      { ...options, method: 'POST', headers: { origin, 'content-type': 'application/json', ...headers } },
      JSON.stringify({ request }),
    );

  /** The value, or else the code of the refusal. */
  async function call(name: string, request: unknown = {}, headers = {}) {
    const answer = JSON.parse((await post(name, request, headers)).body);
    return answer.ok ? answer.value : (answer.error ?? answer).code;
  }

  return { cookies, open, post, call };
}

export const tokenIn = (link: string) => link.split('/').at(-1);

export async function firstAdministrator({ store, consoleUrl }: TestServer) {
  await COST.change(store, () => 4);
  const browser = browserAt(consoleUrl);
  expect(await browser.call('setUp', { ...ADMIN, token: tokenIn(await setUpLink(store)) })).toBeNull();
  return browser;
}

export async function auditOf({ store }: TestServer) {
  const rows = await store.db.selectFrom('audit').select('sealed').orderBy('id').execute();
  return rows.map(({ sealed }) => JSON.parse(store.keys.unseal('audit', sealed).toString()));
}
