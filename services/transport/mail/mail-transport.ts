import type { TestedStep } from '../../../core/contract/transport.ts';
import { ok, type Result } from '../../../core/result.ts';
import { usesOAuth } from '../../../core/station/transport/oauth.ts';
import { SERVER_NAMES, type ServerName } from '../../../core/station/transport/settings.ts';
import { NO_PARTNERS, type Directory } from '../../partners/store.ts';
import { tooLarge } from '../limits.ts';
import type { Configuration } from '../stored-settings.ts';
import type { Outgoing, Receipt, Transport } from '../transport.ts';
import { wrap } from './envelope.ts';
import { sortMessage } from './from-partner.ts';
import { linkTo } from './link.ts';
import { openMailbox } from './mailbox.ts';
import { sendRaw, testSmtp, type RawMessage } from './smtp.ts';
import { wrapForPartner } from './to-partner.ts';
import { tokenCache } from './tokens.ts';

/** Partners are read at each use, so that a change to them takes effect at once. */
export function mailTransport(
  configuration: Configuration,
  readPartners = (): Promise<Result<Directory>> => Promise.resolve(ok(NO_PARTNERS)),
): Transport {
  const { mail, isShared } = configuration.settings;
  const tokens = tokenCache(configuration);
  const mailbox = openMailbox(mail.protocol, linkTo('mailbox', configuration, tokens));

  async function compose(packet: Outgoing): Promise<Result<RawMessage>> {
    if (packet.partnerId === undefined) return ok(await wrap(mail, packet));
    const directory = await readPartners();
    return directory.ok ? wrapForPartner(mail, directory.value, packet, new Date()) : directory;
  }

  return {
    kind: 'mail',
    isShared,
    async send(packet, onCommit) {
      const message = await compose(packet);
      // Not `not-sent`, or one partner's lapsed certificate would hold up every packet behind it.
      if (!message.ok) return { kind: 'refused', problem: message.error };
      return sendRaw(linkTo('smtp', configuration, tokens), message.value, onCommit);
    },
    collect: (accept) =>
      mailbox.fetchRaw(async ({ id, bytes }) => {
        const receipts: Receipt[] = [];
        const items = bytes
          ? await sortMessage(bytes, mail, await readPartners(), new Date())
          : [tooLarge(id)];
        for (const incoming of items) receipts.push(await accept(incoming));
        return receipts.includes('not-ours') ? 'not-ours' : 'stored';
      }),
  };
}

function stepOf(step: TestedStep['step'], result: Result<unknown>): TestedStep {
  return { step, problem: result.ok ? undefined : result.error };
}

export async function testMail(configuration: Configuration, signal?: AbortSignal): Promise<TestedStep[]> {
  const { mail } = configuration.settings;
  const tokens = tokenCache(configuration, signal);
  const token = usesOAuth(mail) ? await tokens.get() : undefined;

  async function testServer(step: ServerName): Promise<TestedStep> {
    const link = { ...linkTo(step, configuration, tokens), signal };
    if (step === 'smtp') return { step, problem: await testSmtp(link) };
    return stepOf(step, await openMailbox(mail.protocol, link).test());
  }

  const testable = SERVER_NAMES.filter((name) => mail[name].signIn !== 'oauth' || token?.ok);
  const steps = await Promise.all(testable.map(testServer));
  signal?.throwIfAborted();
  return token ? [stepOf('token', token), ...steps] : steps;
}
