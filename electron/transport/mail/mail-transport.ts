import type { TestedStep } from '../../../core/contract/transport.ts';
import { tooLarge } from '../limits.ts';
import type { Configuration } from '../stored-settings.ts';
import type { Receipt, Transport } from '../transport.ts';
import { unwrap, wrap } from './envelope.ts';
import { linkTo } from './link.ts';
import { openMailbox } from './mailbox.ts';
import { sendRaw, testSmtp } from './smtp.ts';

export function mailTransport(configuration: Configuration): Transport {
  const { mail, isShared } = configuration.settings;
  const mailbox = openMailbox(mail.protocol, linkTo('mailbox', configuration));
  return {
    kind: 'mail',
    isShared,
    send: async (packet, onCommit) =>
      sendRaw(linkTo('smtp', configuration), await wrap(mail, packet), onCommit),
    collect: (accept) =>
      mailbox.fetchRaw(async ({ id, bytes }) => {
        const receipts: Receipt[] = [];
        for (const incoming of bytes ? await unwrap(bytes) : [tooLarge(id)])
          receipts.push(await accept(incoming));
        return receipts.includes('not-ours') ? 'not-ours' : 'stored';
      }),
  };
}

export async function testMail(configuration: Configuration): Promise<TestedStep[]> {
  const [smtp, mailbox] = await Promise.all([
    testSmtp(linkTo('smtp', configuration)),
    openMailbox(configuration.settings.mail.protocol, linkTo('mailbox', configuration)).test(),
  ]);
  return [
    { step: 'smtp', problem: smtp },
    { step: 'mailbox', problem: mailbox.ok ? undefined : mailbox.error },
  ];
}
