import type { Plugin } from 'vite';

const OWN_NAMED_IMPORT = /^import \{([^}]*)\} from (["']\.[^"']*\.ts["']);/gm;

/**
 * Vitest reads an imported name through a getter at each use, which slows a loop over pixels severalfold.
 * This reads it once. That means the same here, since no module exports a variable and none is in a ring.
 */
export const bindImports: Plugin = {
  name: 'bind-imports',
  enforce: 'post',
  transform: {
    filter: { id: { include: /\.ts$/, exclude: /\.test\.ts$/ } },
    handler: (code) => ({
      code: code.replace(
        OWN_NAMED_IMPORT,
        (_, names: string, path: string, at: number) =>
          `import * as from${at} from ${path}; const {${names.replaceAll(' as ', ': ')}} = from${at};`,
      ),
      // Every line keeps its number.
      map: null,
    }),
  },
};
