import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_TRANSPORT, PROTOCOLS, SECURITIES } from '../../../core/station/transport/settings.ts';
import { signedIn } from '../../electron/station/harness.ts';
import { errorOf, valueOf } from '../../support/results.ts';

const LINKS = PROTOCOLS.flatMap((protocol) => SECURITIES.map((security) => ({ protocol, security })));

test.each(LINKS)(
  'a cancelled test hangs up on silent servers ($protocol, $security)',
  async ({ protocol, security }) => {
    const sockets: Socket[] = [];
    const silent = createServer((socket) => sockets.push(socket.on('error', () => undefined).resume()));
    await once(silent.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void silent.close());
    const { port } = silent.address() as AddressInfo;
    const server = { host: '127.0.0.1', port, security, username: 'station' };
    const mail = {
      ...DEFAULT_TRANSPORT.mail,
      from: 'a@agency.test',
      to: 'b@agency.test',
      protocol,
      smtp: server,
      mailbox: server,
    };

    const { host } = await signedIn();
    const testing = host.testTransport({
      settings: { ...DEFAULT_TRANSPORT, kind: 'mail', mail },
      secrets: { smtp: 'secret', mailbox: 'secret' },
    });
    await expect.poll(() => sockets, { timeout: 20_000 }).toHaveLength(2);
    valueOf(await host.cancelTransportTest());
    expect(errorOf(await testing).code).toBe('host.cancelled');
    await expect.poll(() => sockets.every(({ destroyed }) => destroyed), { timeout: 20_000 }).toBe(true);
  },
);
