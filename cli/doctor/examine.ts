import { errorCode } from '../../core/error-code.ts';
import { checkAddon } from './addon.ts';
import { checkBackups } from './backups.ts';
import { checkCentral } from './central.ts';
import { type Check, verdict, type Verdict } from './check.ts';
import { checkDataFolder } from './data-folder.ts';
import { checkDevices, checkSerialPorts } from './devices.ts';
import { checkLibraries } from './libraries.ts';
import { checkTransports } from './transport.ts';
import { checkUdev } from './udev.ts';

/** In the order of the report. Each has a title under `doctor.checks`. */
const CHECKS: Readonly<Record<string, Check>> = {
  addon: checkAddon,
  libraries: checkLibraries,
  udev: () => checkUdev(),
  devices: checkDevices,
  'serial-ports': checkSerialPorts,
  'data-folder': checkDataFolder,
  backups: checkBackups,
  central: checkCentral,
  transport: checkTransports,
};

/** Gives each check's verdicts as it ends. One that fails to run does not stop the others. */
export async function* examine(dataDir: string): AsyncGenerator<{ check: string; verdicts: Verdict[] }> {
  for (const [check, run] of Object.entries(CHECKS)) {
    const verdicts = await run(dataDir).catch((error: unknown) => [
      verdict('warning', 'not-checked', { reason: errorCode(error) }),
    ]);
    if (verdicts.length > 0) yield { check, verdicts };
  }
}
