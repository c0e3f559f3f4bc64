import { join } from 'node:path';
import { readIdentity } from '../../services/central/join.ts';
import { namesIn } from '../../services/disk/files.ts';
import { TRANSPORT_PLACE } from '../../services/transport/stored-settings.ts';
import { verdict, type Verdict } from './check.ts';

/** The settings are sealed, so all that can be known without a password is whether there are any. */
export async function checkTransports(dataDir: string): Promise<Verdict[]> {
  if (await readIdentity(dataDir).catch(() => undefined)) return [];
  return Promise.all(
    ['production', 'test'].map(async (mode) => {
      const isSaved = (await namesIn(join(dataDir, mode))).includes(TRANSPORT_PLACE);
      return verdict('note', isSaved ? 'transport.saved' : 'transport.unset', { mode });
    }),
  );
}
