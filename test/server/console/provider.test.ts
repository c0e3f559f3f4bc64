import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { testServer } from '../support/test-server.ts';
import { browserAt, firstAdministrator } from './browser.ts';

const CLIENT = { clientId: 'efcd', clientSecret: 'known to both', claim: 'email' };

/** The address of the subject `unverified` is not verified. */
async function startProvider(callback: string) {
  // It warns at length that its defaults are only for trying it out.
  const quiet = [vi.spyOn(console, 'warn').mockReturnValue(), vi.spyOn(console, 'info').mockReturnValue()];
  onTestFinished(() => quiet.forEach((spy) => spy.mockRestore()));
  const { default: Provider } = await import('oidc-provider');
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const addresses = new Map<string, string>();
  const provider = new Provider(issuer, {
    clients: [{ client_id: CLIENT.clientId, client_secret: CLIENT.clientSecret, redirect_uris: [callback] }],
    pkce: { required: () => true },
    claims: { email: ['email', 'email_verified'] },
    findAccount: (_context: unknown, sub: string) => ({
      accountId: sub,
      claims: () => ({ sub, email: addresses.get(sub), email_verified: sub !== 'unverified' }),
    }),
  });
  server.on('request', provider.callback());

  /** Goes through the provider's pages, and gives the address at the console to which it sends the browser. */
  async function logIn(start: string, login: string, address: string) {
    addresses.set(login, address);
    const browser = browserAt(issuer);
    let url = start;
    while (!url.startsWith(callback)) {
      const { headers, body } = await browser.open(url);
      const prompt = /name="prompt" value="(\w+)"/.exec(body)?.[1];
      const form = { method: 'POST', headers: { 'content-type': 'application/x-www-form-urlencoded' } };
      url = (prompt ? (await browser.open(url, form, `prompt=${prompt}&login=${login}`)).headers : headers)
        .location!;
    }
    return url;
  }
  return { issuer, logIn };
}

test('the identity provider lets in only those whom an administrator has listed', async () => {
  const server = await testServer();
  const admin = await firstAdministrator(server);
  const { issuer, logIn } = await startProvider(`${server.consoleUrl}/oidc/callback`);
  expect(await admin.call('setProvider', { ...CLIENT, issuer: 'login' })).toBe('console.provider.not-https');
  expect(await admin.call('setProvider', { ...CLIENT, issuer: `${issuer}/other` })).toBe(
    'console.provider.unreachable',
  );
  expect(await admin.call('setProvider', { ...CLIENT, issuer })).toBeNull();
  expect(await admin.call('setProvider', { ...CLIENT, issuer, clientSecret: '' })).toBeNull();
  expect(JSON.stringify(await admin.call('listUsers'))).not.toContain(CLIENT.clientSecret);
  await admin.call('addUser', { name: 'Auditor 1', username: 'auditor1@agency.test', roles: ['auditor'] });

  async function signIn(
    subject: string,
    address: string,
    meanwhile?: (browser: typeof admin) => Promise<unknown>,
  ) {
    const browser = browserAt(server.consoleUrl);
    const callback = await logIn(await browser.call('providerUrl'), subject, address);
    await meanwhile?.(browser);
    const { headers } = await browser.open(callback);
    return (await browser.call('session')).user?.name ?? headers.location!.split('.').at(-1);
  }
  expect(await signIn('unverified', 'auditor1@agency.test')).toBe('not-listed');
  expect(await signIn('first', 'Auditor1@agency.test')).toBe('Auditor 1');
  expect(await signIn('heir-to-the-address', 'auditor1@agency.test')).toBe('not-listed');
  expect(await signIn('stranger', 'stranger@agency.test')).toBe('not-listed');
  expect(await signIn('namesake', 'admin1')).toBe('not-listed');
  // The answer is to another attempt than the one that this browser holds.
  expect(await signIn('first', 'auditor1@agency.test', ({ call }) => call('providerUrl'))).toBe('failed');
  expect(await admin.call('signIn', { username: 'auditor1@agency.test', password: '' })).toBe(
    'host.wrong-credentials',
  );
});
