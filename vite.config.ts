import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const at = (path: string): string => resolve(import.meta.dirname, path);

/** `vite build` builds every environment. These modes build one side alone. */
const SIDES: Readonly<Record<string, readonly string[]>> = {
  node: ['node', 'preload'],
  renderer: ['client'],
};

export default defineConfig(({ mode }) => ({
  root: at('renderer'),
  cacheDir: at('node_modules/.vite'),
  plugins: [react()],
  environments: {
    client: {
      build: {
        outDir: at('dist/renderer'),
        emptyOutDir: true,
        // The content security policy allows no data: fonts.
        assetsInlineLimit: 0,
        // The page comes from this machine, so its size costs no download.
        chunkSizeWarningLimit: 2000,
        reportCompressedSize: false,
      },
    },
    node: {
      consumer: 'server',
      resolve: { external: true },
      build: {
        outDir: at('dist/node'),
        emptyOutDir: true,
        copyPublicDir: false,
        target: 'node20',
        rolldownOptions: {
          input: Object.fromEntries(
            Object.entries({
              cli: at('cli/main.ts'),
              'imaging-worker': at('electron/imaging/worker.ts'),
              main: at('electron/main.ts'),
            }).filter(([, path]) => existsSync(path)),
          ),
          // One flat folder, so that a path relative to import.meta.url means the same in every chunk.
          output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
        },
      },
    },
    // A sandboxed preload is one CommonJS file that can require nothing but Electron.
    preload: {
      consumer: 'server',
      resolve: { noExternal: true, external: ['electron'] },
      build: {
        outDir: at('dist/preload'),
        emptyOutDir: true,
        copyPublicDir: false,
        rolldownOptions: {
          input: at('electron/preload.ts'),
          output: { format: 'cjs', entryFileNames: 'preload.cjs' },
        },
      },
    },
  },
  builder: {
    async buildApp(builder) {
      for (const [name, environment] of Object.entries(builder.environments)) {
        if (SIDES[mode]?.includes(name) ?? true) await builder.build(environment);
      }
    },
  },
}));
