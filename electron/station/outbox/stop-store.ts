import { createHash } from 'node:crypto';
import { z } from 'zod';
import { jsonFormat } from '../../../services/disk/formats.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';
import { stopsSchema, type StopStore } from '../../../services/transport/mail/sign-in-stop.ts';
import type { Configuration } from '../../../services/transport/stored-settings.ts';

const PLACE = 'post/stops';

const format = jsonFormat(1, z.object({ digest: z.string(), stops: stopsSchema }));

/** A file that cannot be read, or is about other settings, stops nothing. The next refusal replaces it. */
export function stopsIn(vault: SealedFolder, configuration: Configuration): StopStore {
  const digest = createHash('sha256').update(JSON.stringify(configuration)).digest('hex');
  return {
    async read() {
      const bytes = await vault.turns.take(PLACE, () => vault.read(PLACE)).catch(() => undefined);
      const stored = bytes?.ok ? format.read(bytes.value, vault.pathOf(PLACE)) : undefined;
      return stored?.ok && stored.value.digest === digest ? stored.value.stops : {};
    },
    write: (stops) => vault.turns.take(PLACE, () => vault.write(PLACE, format.write({ digest, stops }))),
  };
}
