import { z } from 'zod';
import { ok, type Result } from '../../core/result.ts';
import { DEFAULT_TRANSPORT, secretsSchema, transportSchema } from '../../core/station/transport/settings.ts';
import { withFiles } from '../disk/file-problems.ts';
import { jsonFormat } from '../disk/formats.ts';
import type { SealedFolder } from '../disk/sealed-folder.ts';

export const TRANSPORT_PLACE = 'transport';

const schema = z.object({ settings: transportSchema, secrets: secretsSchema });
const format = jsonFormat(1, schema);

export type Configuration = z.infer<typeof schema>;

export const UNCONFIGURED: Configuration = {
  settings: DEFAULT_TRANSPORT,
  secrets: { smtp: '', mailbox: '', privateKey: '' },
};

export function readConfiguration(vault: SealedFolder): Promise<Result<Configuration>> {
  const path = vault.pathOf(TRANSPORT_PLACE);
  return withFiles(path, async () => {
    const bytes = await vault.read(TRANSPORT_PLACE);
    if (!bytes) return ok(UNCONFIGURED);
    return bytes.ok ? format.read(bytes.value, path) : bytes;
  });
}

export function writeConfiguration(vault: SealedFolder, configuration: Configuration): Promise<void> {
  return vault.write(TRANSPORT_PLACE, format.write(configuration));
}
