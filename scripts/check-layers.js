// Fails if siblings import each other in a ring, at any depth, or if a folder has too many subfolders.
// A folder counts as one sibling, and so does each file beside it. Type imports count like any other.

import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { GENERATED } from './staleness.js';

const MAX_SUBFOLDERS = 15;
const SOURCE = /\.(tsx?|js|css)$/;
const IMPORT = /\b(?:from|import)\s*\(?\s*'(\.[^'?]*)/g;

/** @typedef {Map<string, Map<string, string>>} Graph From a sibling to those that it imports, with one example each. */

/**
 * @param {string} folder
 * @returns {{ files: string[], crowded: string[] }}
 */
function survey(folder) {
  const entries = readdirSync(folder, { withFileTypes: true });
  const inside = entries
    .filter((entry) => entry.isDirectory() && !GENERATED.includes(entry.name))
    .map(({ name }) => survey(`${folder}/${name}`));
  const own = entries.filter(({ name }) => SOURCE.test(name)).map(({ name }) => `${folder}/${name}`);
  return {
    files: [...own, ...inside.flatMap(({ files }) => files)],
    crowded: [
      ...(inside.length > MAX_SUBFOLDERS ? [folder] : []),
      ...inside.flatMap(({ crowded }) => crowded),
    ],
  };
}

/** @param {string[]} files */
function graphOf(files) {
  /** @type {Graph} */
  const graph = new Map();
  for (const file of files) {
    for (const [, specifier = ''] of readFileSync(file, 'utf8').matchAll(IMPORT)) {
      const target = posix.join(posix.dirname(file), specifier);
      const [from, to] = [file.split('/'), target.split('/')];
      const depth = from.findIndex((name, index) => name !== to[index]) + 1;
      const [importer, imported] = [from.slice(0, depth).join('/'), to.slice(0, depth).join('/')];
      graph.set(
        importer,
        (graph.get(importer) ?? /** @type {Map<string, string>} */ (new Map())).set(
          imported,
          `${file} imports ${target}`,
        ),
      );
    }
  }
  return graph;
}

/**
 * Each ring that a depth-first walk closes, as the imports that make it.
 * @param {Graph} graph
 */
function ringsIn(graph) {
  /** @type {string[][]} */
  const rings = [];
  const finished = new Set();
  /** @type {(sibling: string, path: string[], imports: string[]) => void} */
  const walk = (sibling, path, imports) => {
    if (path.includes(sibling)) return void rings.push(imports.slice(path.indexOf(sibling)));
    if (finished.has(sibling)) return;
    for (const [next, example] of graph.get(sibling) ?? [])
      walk(next, [...path, sibling], [...imports, example]);
    finished.add(sibling);
  };
  for (const sibling of graph.keys()) walk(sibling, [], []);
  return rings;
}

const surveys = process.argv.slice(2).map(survey);
const faults = [
  ...ringsIn(graphOf(surveys.flatMap(({ files }) => files))).map(
    (ring) => `A ring of imports:\n  ${ring.join('\n  ')}`,
  ),
  ...surveys
    .flatMap(({ crowded }) => crowded)
    .map((folder) => `${folder} has more than ${MAX_SUBFOLDERS} subfolders.`),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
