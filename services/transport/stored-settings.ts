import { z } from 'zod';
import type { Result } from '../../core/result.ts';
import { DEFAULT_TRANSPORT, secretsSchema, transportSchema } from '../../core/station/transport/settings.ts';
import { jsonFormat } from '../disk/formats.ts';
import { sealedDocument } from '../disk/sealed-document.ts';
import type { SealedFolder } from '../disk/sealed-folder.ts';

export const TRANSPORT_PLACE = 'transport';

export const configurationSchema = z.object({ settings: transportSchema, secrets: secretsSchema });
/** Version 2 added OAuth 2 and the name for EHLO, all optional. */
const VERSION = 2;
const format = jsonFormat(VERSION, configurationSchema);

export type Configuration = z.infer<typeof configurationSchema>;

export const UNCONFIGURED: Configuration = {
  settings: DEFAULT_TRANSPORT,
  secrets: { smtp: '', mailbox: '', privateKey: '' },
};

export function readConfiguration(vault: SealedFolder): Promise<Result<Configuration>> {
  return sealedDocument(vault, TRANSPORT_PLACE, configurationSchema, () => UNCONFIGURED, VERSION).read();
}

export function writeConfiguration(vault: SealedFolder, configuration: Configuration): Promise<void> {
  return vault.write(TRANSPORT_PLACE, format.write(configuration));
}
