import { win32 } from 'node:path';

/** Squirrel waits 15 s for each of these launches. */
const TIME_LIMIT_MS = 10_000;

/** `--squirrel-firstrun` is not among them: that one is an ordinary start. */
const UPDATER_OPTIONS = new Map([
  ['--squirrel-install', '--createShortcut'],
  ['--squirrel-updated', '--createShortcut'],
  ['--squirrel-uninstall', '--removeShortcut'],
  ['--squirrel-obsolete', undefined],
]);

interface InstallerTask {
  readonly program: string;
  /** Empty when there is nothing to do but leave. */
  readonly args: string[];
  readonly timeLimitMs: number;
}

/** The Windows installer launches efcd to see to its shortcuts. Such a launch must not open the station. */
export function squirrelTask(
  launch: Pick<NodeJS.Process, 'platform' | 'argv' | 'execPath'>,
): InstallerTask | undefined {
  const event = launch.argv[1] ?? '';
  if (launch.platform !== 'win32' || !UPDATER_OPTIONS.has(event)) return undefined;
  const option = UPDATER_OPTIONS.get(event);
  return {
    program: win32.join(launch.execPath, '../../Update.exe'),
    args: option ? [`${option}=${win32.basename(launch.execPath)}`] : [],
    timeLimitMs: TIME_LIMIT_MS,
  };
}
