import type { Result } from '../core/result.ts';
import { unexpected, type Failure, type Terminal } from '../services/command/terminal.ts';

export type Outcome<T> = Result<T, Failure>;

/** The threads of Node's pool. Even on one core, a file is coded while another waits for the disk. */
const FILES_AT_ONCE = 4;

interface Batch<T> {
  readonly json?: boolean;
  work(file: string, index: number): Promise<Outcome<T>>;
  show(file: string, value: T): void;
  /** What the JSON line of a file that failed has besides `file` and `error`. */
  failedLine?(error: { code: string; message: string }): object;
}

/** Works on a few files at a time and reports in the order given. One bad file does not stop the others. */
export async function forEachFile<T>(files: string[], terminal: Terminal, batch: Batch<T>): Promise<void> {
  const start = (file: string, index: number): Promise<Outcome<T>> =>
    batch.work(file, index).catch((error: unknown) => ({ ok: false, error: unexpected(error) }));

  const underWay = files.slice(0, FILES_AT_ONCE).map(start);
  for (const [index, file] of files.entries()) {
    const outcome = await underWay.shift()!;
    const next = index + FILES_AT_ONCE;
    if (next < files.length) underWay.push(start(files[next]!, next));

    if (outcome.ok) {
      batch.show(file, outcome.value);
    } else {
      terminal.fail(file, outcome.error);
      const error = terminal.explain(outcome.error);
      if (batch.json) terminal.printJson({ file, ...batch.failedLine?.(error), error });
    }
  }
}
