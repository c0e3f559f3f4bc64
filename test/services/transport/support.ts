import { onTestFinished } from 'vitest';
import { createTransaction } from '../../../core/nist/create.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import {
  DEFAULT_TRANSPORT,
  type MailSettings,
  type Server,
} from '../../../core/station/transport/settings.ts';
import type { Configuration } from '../../../services/transport/stored-settings.ts';
import type { Incoming, Receipt, Transport } from '../../../services/transport/transport.ts';
import { valueOf } from '../../support/results.ts';
import { authority } from './certificates.ts';
import { ACCOUNT } from './servers.ts';

export function packetOf(tcn: string) {
  const header = [{ number: 9, value: [[tcn]] }];
  return { tcn, type: 'IMM', bytes: Buffer.from(writeTransaction(createTransaction(header, []))) };
}

export const noCommit = () => Promise.resolve();

export async function forThisTest<T extends { close: () => void }>(starting: Promise<T>) {
  const server = await starting;
  onTestFinished(server.close);
  return server;
}

export const at = ({ port }: { port: number }, security: Server['security'] = 'tls'): Server => ({
  host: '127.0.0.1',
  port,
  security,
  username: ACCOUNT.username,
});

export function configured(mail: Partial<MailSettings> = {}, secrets = {}): Configuration {
  const addresses = { from: 'station@agency.test', to: 'rtid@agency.test' };
  return {
    settings: {
      ...DEFAULT_TRANSPORT,
      kind: 'mail',
      mail: { ...DEFAULT_TRANSPORT.mail, ...addresses, authority, ...mail },
    },
    secrets: { smtp: ACCOUNT.password, mailbox: ACCOUNT.password, privateKey: '', ...secrets },
  };
}

/** One round of collecting. */
export async function collected(transport: Transport, judge = (_incoming: Incoming): Receipt => 'stored') {
  const all: Incoming[] = [];
  valueOf(
    await transport.collect((incoming) => {
      all.push(incoming);
      return Promise.resolve(judge(incoming));
    }),
  );
  return all;
}
