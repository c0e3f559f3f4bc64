import { printParseErrorCode, visit } from 'jsonc-parser';
import { fail, ok, problem, ProblemError, type Result } from '../../core/result.ts';

/** Numbers are kept as they were written: a double cannot hold a 20-digit DCN. */
type Json = string | boolean | null | Container;
type Container = Json[] | { [key: string]: Json };

/** A request nests five deep. The parser recurses, so there has to be a bound. */
const MAX_DEPTH = 32;

const KEY_OF_SYNTAX_ERROR: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'key-expected',
  ValueExpected: 'value-expected',
  ColonExpected: 'colon-expected',
  CommaExpected: 'comma-expected',
  CloseBraceExpected: 'unclosed',
  CloseBracketExpected: 'unclosed',
  EndOfFileExpected: 'text-after-end',
  InvalidCommentToken: 'comment',
  UnexpectedEndOfString: 'unclosed-string',
  InvalidCharacter: 'control-character',
  InvalidEscapeCharacter: 'backslash',
  InvalidUnicode: 'backslash',
};

/** Ends the parse at its first fault, since later ones mostly follow from it. */
function fault(key: string, line: number, column: number, name = ''): ProblemError {
  return new ProblemError(problem(`cli.json.${key}`, { line: line + 1, column: column + 1, name }));
}

/** Unlike `JSON.parse`, this places every error, and refuses a key that is given twice. */
export function parseJson(text: string): Result<Json> {
  if (text.trim() === '') return fail('cli.json.empty');
  try {
    return ok(buildValue(text));
  } catch (error) {
    if (error instanceof ProblemError) return { ok: false, error: error.problem };
    throw error;
  }
}

function buildValue(text: string): Json {
  const root: Json[] = [];
  const open: Container[] = [root];
  let key = '';

  const add = (value: Json): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: Container, line: number, column: number): void => {
    add(container);
    if (open.push(container) > MAX_DEPTH) throw fault('too-deep', line, column);
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) =>
        begin(Object.create(null) as Container, line, column),
      onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line, column) {
        if (name in open.at(-1)!) throw fault('repeated-key', line, column, name);
        key = name;
      },
      onLiteralValue: (value: string | number | boolean | null, offset, length) =>
        add(typeof value === 'number' ? text.slice(offset, offset + length) : value),
      onError(code, offset, _length, line, column) {
        const cause = KEY_OF_SYNTAX_ERROR[printParseErrorCode(code)] ?? 'unquoted';
        throw fault(offset === text.length ? 'unclosed' : cause, line, column);
      },
    },
    { disallowComments: true },
  );
  return root[0] ?? null;
}
