import { execFileSync, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { StoredPartner } from '../../../services/partners/store.ts';
import { scratchFolder } from '../../support/scratch.ts';

export const hasOpenssl = spawnSync('openssl', ['version']).stdout?.toString().startsWith('OpenSSL') ?? false;

export const partnerOf = (changes: Partial<StoredPartner> = {}): StoredPartner => ({
  id: randomUUID(),
  name: 'Example Bureau',
  profile: 'pruem',
  country: 'DE',
  agency: 'EXAMPLE',
  address: 'afis@partner.test',
  suite: 'standard',
  allowsPlainMail: false,
  quotas: {},
  certificate: '',
  ...changes,
});

/** Runs `openssl`, where `files` can be named in `command`. */
export function openssl(command: string, input: Uint8Array, files: Record<string, string>) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return execFileSync('openssl', command.split(' ').filter(Boolean), {
    cwd,
    input,
    stdio: 'pipe',
    maxBuffer: 1e8,
  });
}

export const cms: typeof openssl = (command, ...rest) => openssl(`cms ${command}`, ...rest);
