import { cpSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { forNode } from '../vite.config.ts';

const at = (path: string): string => resolve(import.meta.dirname, path);

/** What the package needs from the rest of the project. The addon is looked for beside the nearest package.json. */
const COPIES = {
  'build/Release/efcd.node': 'build/Release/efcd.node',
  'binding.gyp': 'dist/addon/binding.gyp',
  native: 'dist/addon/native',
  LICENSE: 'dist/LICENSE',
  'packaging/systemd/efcd-server.service': 'dist/efcd-server.service',
};

function copyFromProject(): void {
  for (const [from, to] of Object.entries(COPIES)) {
    // A server that is running would crash if its addon were overwritten in place.
    rmSync(at(to), { recursive: true, force: true });
    cpSync(at(`../${from}`), at(to), { recursive: true });
  }
}

export default defineConfig({
  root: at('page'),
  cacheDir: at('../node_modules/.vite'),
  logLevel: 'warn',
  plugins: [react()],
  json: { stringify: true, namedExports: false },
  environments: {
    client: {
      build: {
        outDir: at('dist/page'),
        emptyOutDir: true,
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 3000,
      },
    },
    node: forNode('server/dist/node', {
      command: at('command/main.ts'),
      'imaging-worker': at('../services/imaging/worker.ts'),
    }),
  },
  builder: {
    async buildApp(builder) {
      for (const name of ['client', 'node']) await builder.build(builder.environments[name]!);
      copyFromProject();
    },
  },
});
