import type { Socket } from 'node:net';
import type { MailSettings } from '../../../core/station/transport/settings.ts';
import { mailTransport } from '../../../services/transport/mail/mail-transport.ts';
import { identities } from './certificates.ts';
import { ACCOUNT, startMailbox, startSmtp } from './servers.ts';
import { at, configured, forThisTest } from './support.ts';
import { CLIENT_SECRET, startTokenServer } from './token-server.ts';

/** Speaks as Exchange does: the token only after a prompt, and no passwords. */
function xoauth2Only(protocol: MailSettings['protocol'], valid: Set<string>) {
  const prompted = new Map<Socket, string>();
  return (line: string, socket: Socket) => {
    const tag = prompted.get(socket);
    if (tag) {
      const [user, bearer] = Buffer.from(line, 'base64').toString().split('\u0001');
      const isGood = user === `user=${ACCOUNT.username}` && valid.has(bearer!.replace('auth=Bearer ', ''));
      const [good, bad] = protocol === 'imap' ? [`${tag} OK in`, `${tag} NO failed`] : ['+OK', '-ERR failed'];
      prompted.delete(socket);
      return isGood ? good : bad;
    }
    const [first] = line.split(' ');
    if (line === 'CAPA') return '+OK\r\nUIDL\r\nSASL XOAUTH2\r\n.';
    if (line.endsWith(' CAPABILITY'))
      return `* CAPABILITY IMAP4rev1 AUTH=XOAUTH2 LOGINDISABLED\r\n${first} OK done`;
    if (!/AUTH(ENTICATE)? XOAUTH2$/.test(line)) return undefined;
    prompted.set(socket, first!);
    return '+ ';
  };
}

/** A token server, and mail servers that take only its tokens. */
export async function startOAuthMail(
  protocol: MailSettings['protocol'] = 'imap',
  { certificate, privateKey } = { certificate: '', privateKey: '' },
  identity = identities.server,
) {
  const tokens = await forThisTest(startTokenServer(certificate, identity));
  const { state } = tokens;
  const smtp = await forThisTest(
    startSmtp({
      authMethods: ['XOAUTH2'],
      onAuth: ({ username, accessToken }, _session, done) =>
        done(
          null,
          state.valid.has(accessToken!) && username === ACCOUNT.username
            ? { user: username }
            : { data: { status: '401' } },
        ),
    }),
  );
  const mailbox = await forThisTest(startMailbox(protocol));
  mailbox.store.override = xoauth2Only(protocol, state.valid);
  const mail = {
    protocol,
    smtp: { ...at(smtp, 'starttls'), signIn: 'oauth' as const },
    mailbox: { ...at(mailbox), signIn: 'oauth' as const },
    oauth: tokens.oauth,
  };
  const secrets = certificate ? { clientKey: privateKey } : { clientSecret: CLIENT_SECRET };
  const configuration = configured(mail, secrets);
  return { tokens, state, smtp, mailbox, mail, configuration, transport: mailTransport(configuration) };
}
