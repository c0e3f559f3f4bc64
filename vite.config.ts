import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type EnvironmentOptions } from 'vite';

const at = (path: string): string => resolve(import.meta.dirname, path);

const PRODUCT = ['client', 'node', 'preload', 'library'];

/** Bundled, since finding and loading their files is much of a short command's time. */
const AT_EVERY_START = ['commander', 'i18next'];

interface Bundle {
  readonly format?: 'es' | 'cjs';
  /** A public entry must not also export what its chunks share with it. */
  readonly isPublic?: boolean;
}

/** Other dependencies stay in node_modules, and a dynamic import stays a chunk that loads when it is asked for. */
export function forNode(
  folder: string,
  entries: Record<string, string>,
  { format = 'es', isPublic = false }: Bundle = {},
): EnvironmentOptions {
  const extension = format === 'es' ? 'js' : 'cjs';
  return {
    consumer: 'server',
    resolve: { noExternal: AT_EVERY_START },
    build: {
      outDir: at(folder),
      emptyOutDir: true,
      copyPublicDir: false,
      target: 'node20',
      rolldownOptions: {
        input: entries,
        ...(isPublic && { preserveEntrySignatures: 'strict' }),
        // One flat folder, so that a path relative to import.meta.url means the same in every chunk.
        output: {
          format,
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
        },
      },
    },
  };
}

export default defineConfig(({ mode }) => ({
  root: at('renderer'),
  cacheDir: at('node_modules/.vite'),
  logLevel: 'warn',
  plugins: [react()],
  // The messages load faster as JSON than as code.
  json: { stringify: true, namedExports: false },
  environments: {
    client: {
      build: {
        outDir: at('dist/renderer'),
        emptyOutDir: true,
        // The content security policy allows no data: fonts.
        assetsInlineLimit: 0,
        // The page comes from this machine, so its size costs no download.
        chunkSizeWarningLimit: 3000,
      },
    },
    node: forNode('dist/node', {
      cli: at('cli/main.ts'),
      'imaging-worker': at('services/imaging/worker.ts'),
      'ib-helper': at('electron/devices/integrated-biometrics/helper.ts'),
      main: at('electron/main.ts'),
    }),
    // A sandboxed preload is one CommonJS file, which can require nothing but Electron.
    preload: forNode('dist/preload', { preload: at('electron/preload.ts') }, { format: 'cjs' }),
    library: forNode(
      'dist/library',
      { index: at('library/index.ts'), imaging: at('library/imaging.ts') },
      { isPublic: true },
    ),
    bench: forNode('dist/bench', { run: at('test/bench/run.ts') }),
    e2e: forNode('dist/e2e', {
      host: at('test/e2e/support/shared-host.ts'),
      'test-station': at('test/crash/test-station.ts'),
    }),
  },
  builder: {
    async buildApp(builder) {
      const names = mode in builder.environments ? [mode] : PRODUCT;
      for (const name of names) await builder.build(builder.environments[name]!);
    },
  },
}));
