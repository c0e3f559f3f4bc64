import { cpSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { forNode } from '../vite.config.ts';

const at = (path: string): string => resolve(import.meta.dirname, path);

/** The addon is looked for beside the nearest package.json, which is the server's. */
function copyAddon(): void {
  // A server that is running would crash if its copy were overwritten in place.
  rmSync(at('build'), { recursive: true, force: true });
  cpSync(at('../build/Release/efcd.node'), at('build/Release/efcd.node'));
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
      copyAddon();
    },
  },
});
