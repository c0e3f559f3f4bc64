// `npm run dev`: the browser shell, with Vite serving the page and the host restarted whenever its code changes.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { BUNDLES, setUp } from './steps.js';
import { ROOT } from './terminal.js';

if (!setUp(BUNDLES)) process.exit(1);
// Only now is it sure to be installed.
const { createBuilder, createServer } = await import('vite');

const PAGE = { host: '127.0.0.1', port: 47220 };
const HOST_ORIGIN = 'http://127.0.0.1:47221';
const SERVE = [
  'serve',
  '--no-open',
  '--port',
  new URL(HOST_ORIGIN).port,
  '--data-dir',
  join(ROOT, '.dev-data'),
];
const configFile = join(ROOT, 'vite.config.ts');

/** What the host demands of its own page. Each start of it gives a new cookie. */
const headers = { origin: HOST_ORIGIN, cookie: '' };

const page = await createServer({
  configFile,
  logLevel: 'info',
  server: {
    ...PAGE,
    strictPort: true,
    proxy: {
      '^/host$': {
        target: HOST_ORIGIN,
        ws: true,
        changeOrigin: true,
        // The proxy vouches for its callers, so no other site in the browser may be one.
        bypass: (request) =>
          request.headers.origin === `http://${PAGE.host}:${PAGE.port}` ? undefined : false,
        configure: (proxy) =>
          proxy.on('proxyReqWs', (request) =>
            Object.entries(headers).forEach(([name, value]) => request.setHeader(name, value)),
          ),
      },
    },
  },
});

/** @type {import('node:child_process').ChildProcess | undefined} */
let host;

async function restartHost() {
  if (host?.exitCode === null && host.kill()) await once(host, 'exit');
  const started = spawn(process.execPath, [join(ROOT, 'bin/efcd.js'), ...SERVE], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  host = started;
  // A host that cannot start says why, and prints no address.
  for await (const launchUrl of createInterface(started.stdout)) {
    const admitted = await fetch(launchUrl, { redirect: 'manual' });
    headers.cookie = admitted.headers.get('set-cookie')?.split(';')[0] ?? '';
    return page.ws.send({ type: 'full-reload' });
  }
}

// What is built here is not what the stamp describes, so the next set-up builds again.
rmSync(join(ROOT, BUNDLES.stamp));
const builder = await createBuilder({ configFile, environments: { node: { build: { watch: {} } } } });
const watcher = await builder.build(
  /** @type {import('vite').BuildEnvironment} */ (builder.environments.node),
);
let restarting = Promise.resolve();
if ('on' in watcher)
  watcher.on('event', ({ code }) => {
    if (code === 'BUNDLE_END') restarting = restarting.then(restartHost);
  });

process.on('exit', () => host?.kill());
await page.listen();
page.printUrls();
