import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { encode } from '@msgpack/msgpack';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { blankImage } from '../../../core/imaging/image.ts';
import { createTabs } from '../../../electron/shells/browser/tabs.ts';
import { valueOf } from '../../support/results.ts';
import { eventually, rig, scriptedScanner } from './rig.ts';

it('frees the scanner when the tab is closed', async () => {
  const { host, station } = await rig({
    plugged: [scriptedScanner({ image: blankImage(400, 400), ppi: 500 })],
  });
  const tabs = createTabs(station);
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  server.on('connection', (socket) => void tabs.admit(socket));
  onTestFinished(() => {
    server.close();
    tabs.close();
  });
  await once(server, 'listening');
  const tab = new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`);
  await once(tab, 'open');
  const scannerIs = (state: string) =>
    eventually(async () => expect(valueOf(await host.listDevices()).scanners[0]?.state).toBe(state));

  const request = { captureId: 'first', scannerId: 'scripted', position: 13, missing: [], auto: true };
  tab.send(encode({ id: 1, operation: 'testCapture', request }));
  await scannerIs('capturing');
  tab.close();
  await scannerIs('ready');
});
