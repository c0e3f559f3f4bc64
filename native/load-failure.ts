import { errorCode } from '../core/error-code.ts';

/** Loaders give one code for every failure, so their words are all that tells the causes apart. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/ELF (class|header)|file too short|mach-o|architecture|valid Win32|DLL in .* process/i, 'other-computer'],
  [/permission denied|access is denied|failed to map segment/i, 'forbidden'],
  [/version .* not found|undefined symbol|symbol not found|cannot find function/i, 'other-version'],
  [/cannot open shared object|not loaded|could not be found|cannot find|no native build/i, 'incomplete'],
];

/** As Linux and macOS name the file that they could not find. */
const MISSING_FILE = /([\w.+-]{1,100}): cannot open shared object|Library not loaded: (\S+)/;

/** Why native code did not load. `cause` is a key under `host.load-failures`, and `reason` is in no language. */
export function loadFailure(error: unknown): { cause: string; reason: string } {
  const words = error instanceof Error ? error.message : '';
  const missing = MISSING_FILE.exec(words);
  return {
    cause: CAUSES.find(([pattern]) => pattern.test(words))?.[1] ?? 'unknown',
    reason: missing?.[1] ?? missing?.[2] ?? errorCode(error),
  };
}
