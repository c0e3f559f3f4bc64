import { errorCode } from '../../core/error-code.ts';
import type { Language } from '../../core/language.ts';
import { problem, type Problem } from '../../core/result.ts';
import { createTranslator } from '../../locales/index.ts';
import { escapeInJson } from './escape.ts';

/** Exit statuses. The gravest of a run wins. */
export const REFUSED = 1;
export const UNUSABLE = 2;
type Status = typeof REFUSED | typeof UNUSABLE;

/** A problem with the command line or with reaching a file says so. Any other is a refusal. */
export interface Failure extends Problem {
  readonly status?: Status;
}

type Level = 'error' | 'warning' | 'note';

/** Results go to standard output and messages to standard error, both only through here. */
export interface Terminal {
  readonly language: Language;
  text(code: string, params?: Problem['params']): string;
  /** A problem as `--json` gives it. */
  explain(problem: Problem): { code: string; message: string };
  print(line: string): void;
  printJson(value: object): void;
  /** `subject` is usually a file, as it was given. */
  tell(level: Level, subject: string, problem: Problem): void;
  /** Tells of an error, and makes the command end with its status. */
  fail(subject: string, failure: Failure): void;
  endWith(status: Status): void;
}

/** Control characters, line separators, and the marks that reorder text on screen. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

const printable = (line: string): string => escapeInJson(line, UNPRINTABLE);

export function openTerminal(language: Language, translator = createTranslator(language)): Terminal {
  const terminal: Terminal = {
    language,
    text: (code, params) => translator.t(code, { ...params }),
    explain: ({ code, params }) => ({ code, message: terminal.text(code, params) }),
    print: (line) => void process.stdout.write(`${printable(line)}\n`),
    printJson: (value) => terminal.print(JSON.stringify(value)),
    tell(level, subject, problem) {
      const line = terminal.text(`cli.line.${level}`, { subject, ...terminal.explain(problem) });
      process.stderr.write(`${printable(line)}\n`);
    },
    fail(subject, failure) {
      terminal.tell('error', subject, failure);
      terminal.endWith(failure.status ?? REFUSED);
    },
    endWith(status) {
      process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
    },
  };
  surviveClosedStreams(terminal);
  return terminal;
}

/** When a reader such as `head` leaves early the work goes on, so that the exit status stays true. */
function surviveClosedStreams(terminal: Terminal): void {
  const ignore = (): void => {};
  process.stderr.on('error', ignore);
  process.stdout.on('error', ignore).once('error', ({ code = '' }: NodeJS.ErrnoException) => {
    if (code !== 'EPIPE') terminal.fail('efcd', unusable(problem('cli.output.stdout', { reason: code })));
  });
}

/** Ctrl+C, a service manager, and a terminal that is closed. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** npm passes Ctrl+C on, so it comes twice. One that comes later than this ends the process at once. */
const REPEAT_MS = 1000;

export function whenToldToStop(): Promise<void> {
  return new Promise((resolve) => {
    function stop(): void {
      setTimeout(() => STOP_SIGNALS.forEach((signal) => process.off(signal, stop)), REPEAT_MS).unref();
      resolve();
    }
    STOP_SIGNALS.forEach((signal) => process.on(signal, stop));
  });
}

export function unusable(problem: Problem): Failure {
  return { ...problem, status: UNUSABLE };
}

/** What is said of a fault in the program itself, in place of a stack trace. */
export function unexpected(error: unknown): Problem {
  return problem('cli.unexpected', { reason: errorCode(error) });
}
