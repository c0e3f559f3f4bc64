import { Option } from 'commander';
import { SIGN_IN_MODES } from '../core/contract/session.ts';
import { problem } from '../core/result.ts';
import { isRenewalDue, renew } from '../services/central/certificate.ts';
import { centralClient } from '../services/central/client.ts';
import { readMembership, writeMembership } from '../services/central/membership.ts';
import type { LinkMode } from '../services/central/protocol/common.ts';
import { centralTransport, type CentralTransport } from '../services/central/transport.ts';
import { unusable, type Terminal } from '../services/command/terminal.ts';
import { oneOf } from '../services/command/usage.ts';
import { dataFolder, type WithDataFolder } from './data-folder.ts';

export interface WithServer extends WithDataFolder {
  readonly mode?: LinkMode;
}

export function modeOption(terminal: Terminal): Option {
  return new Option(`--mode <${SIGN_IN_MODES.join('|')}>`, terminal.text('cli.options.mode')).argParser(
    oneOf('--mode', SIGN_IN_MODES),
  );
}

/** Runs `work` against the server that the data folder has joined. A folder that only scripts use renews itself here. */
export async function withServer(
  options: WithServer,
  terminal: Terminal,
  work: (server: CentralTransport) => Promise<void>,
): Promise<void> {
  const dataDir = await dataFolder(options);
  const read = await readMembership(dataDir);
  if (!read.ok || !read.value)
    return terminal.fail(dataDir, unusable(read.ok ? problem('cli.not-joined') : read.error));
  const client = centralClient(read.value);
  try {
    await work(centralTransport(client, options.mode ?? 'production'));
    // The old certificate is good for months yet, so a failure is left to a later run.
    const renewed = isRenewalDue(read.value, new Date()) ? await renew(client, read.value) : undefined;
    if (renewed?.ok) await writeMembership(dataDir, renewed.value);
  } finally {
    client.close();
  }
}
