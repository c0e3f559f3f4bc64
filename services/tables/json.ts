import { parseTree, type Node, type ParseError } from 'jsonc-parser';
import type { Column, Row } from '../../core/profiles/rcmp/table-rows.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { columnHeaded, tidy } from './columns.ts';

function membersOf(object: Node | undefined): [name: string, value: Node | undefined][] {
  const properties = object?.type === 'object' ? (object.children ?? []) : [];
  return properties.map(({ children: [name, value] = [] }) => [String(name?.value), value]);
}

function cellOf(object: Node | undefined, column: Column): string {
  const node = membersOf(object).find(([name]) => columnHeaded(name) === column)?.[1];
  return node?.type === 'string' || node?.type === 'number' ? tidy(String(node.value)) : '';
}

/** Offsets must come in order, so that the text is passed over once. */
function lineCounter(text: string): (offset: number) => number {
  let [line, reached] = [1, 0];
  return (offset) => {
    line += text.slice(reached, offset).split('\n').length - 1;
    reached = offset;
    return line;
  };
}

/** Reads `{ "version": "002", "tables": { "A-6": [{ "code": "004", "en": "…", "fr": "…" }] } }`. */
export function readJson(written: string): Result<Row[]> {
  const text = written.replace(/\r\n?/g, '\n');
  const lineAt = lineCounter(text);
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true });
  } catch {
    // Nested more deeply than the stack allows.
    return fail('tables.json-shape');
  }
  if (errors[0]) return fail('tables.bad-json', { line: lineAt(errors[0].offset) });

  const version = cellOf(root, 'version');
  const tables = membersOf(membersOf(root).find(([name]) => name.toLowerCase() === 'tables')?.[1]);
  const isSound = tables.every(([, list]) => list?.type === 'array' && list.children?.length);
  if (!version || tables.length === 0 || !isSound) return fail('tables.json-shape');
  return ok(
    tables.flatMap(([table, list]) =>
      (list?.children ?? []).map((entry) => ({
        line: lineAt(entry.offset),
        version,
        table,
        code: cellOf(entry, 'code'),
        en: cellOf(entry, 'en'),
        fr: cellOf(entry, 'fr'),
      })),
    ),
  );
}
