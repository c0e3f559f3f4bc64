import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { workspace } from './efcd.ts';

describe('serve', () => {
  it.skipIf(process.platform === 'win32')('prints an address that answers, and stops cleanly', async () => {
    const child = workspace().start('serve', '--port', '0', '--no-open', '--data-dir', 'data');
    onTestFinished(() => void child.kill());
    const { value: address } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\//);
    expect((await fetch(address, { redirect: 'manual' })).status).toBeLessThan(400);
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([0, null]);
  });

  it('says when its port is taken', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void other.close());
    await once(other, 'listening');
    const { port } = other.address() as AddressInfo;
    const { status, stderr } = await workspace().runProcess('serve', '--port', String(port), '--no-open');
    expect(stderr).toContain(`Port ${port} is in use`);
    expect(status).toBe(2);
  });
});
