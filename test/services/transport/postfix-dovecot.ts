import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { authority, identities } from './certificates.ts';
import { ACCOUNT, listen } from './servers.ts';

const NOBODY = 65_534;

async function freePorts() {
  const held = await Promise.all([0, 1, 2, 3, 4].map(() => listen(createServer())));
  for (const { close } of held) close();
  const [smtp, pop3, pop3s, imap, imaps] = held.map(({ port }) => ({ port }));
  return { smtp: smtp!, pop3: { starttls: pop3!, tls: pop3s! }, imap: { starttls: imap!, tls: imaps! } };
}

type Ports = Awaited<ReturnType<typeof freePorts>>;

/** Delivers to two local mailboxes, bounces any other name, and has no way to relay. */
const mainCf = (root: string) => `compatibility_level = 3.6
queue_directory = ${root}/queue
data_directory = ${root}/data
maillog_file_prefixes = ${root}
maillog_file = ${root}/postfix.log
myhostname = mail.agency.test
mydestination =
alias_maps =
inet_interfaces = 127.0.0.1
inet_protocols = ipv4
default_transport = error
relay_transport = error
smtpd_peername_lookup = no
smtpd_relay_restrictions = reject_unauth_destination
smtpd_recipient_restrictions = permit_sasl_authenticated, reject
smtpd_reject_unlisted_recipient = no
smtpd_tls_security_level = encrypt
smtpd_tls_chain_files = ${root}/server.pem
smtpd_sasl_auth_enable = yes
smtpd_sasl_type = dovecot
smtpd_sasl_path = ${root}/auth
virtual_mailbox_domains = agency.test
virtual_mailbox_base = ${root}/mail
virtual_mailbox_maps = inline:{ station@agency.test=station/, rtid@agency.test=rtid/ }
virtual_uid_maps = static:${NOBODY}
virtual_gid_maps = static:${NOBODY}
`;

const masterCf = ({ smtp }: Ports) => `127.0.0.1:${smtp.port} inet n - n - - smtpd
cleanup unix n - n - 0 cleanup
qmgr unix n - n 300 1 qmgr
tlsmgr unix - - n 1000? 1 tlsmgr
rewrite unix - - n - - trivial-rewrite
bounce unix - - n - 0 bounce
defer unix - - n - 0 bounce
trace unix - - n - 0 bounce
proxymap unix - - n - - proxymap
error unix - - n - - error
virtual unix - n n - - virtual
anvil unix - - n - 1 anvil
postlog unix-dgram n - n - 1 postlogd
`;

const loginService = (name: string, { starttls, tls }: Ports['imap']) => `service ${name}-login {
  chroot =
  inet_listener ${name} {
    port = ${starttls.port}
  }
  inet_listener ${name}s {
    port = ${tls.port}
  }
}`;

/** For Dovecot 2.3, as in Debian 12. */
const dovecotConf = (root: string, ports: Ports, hasOAuth: boolean) => `base_dir = ${root}/run
state_dir = ${root}/state
log_path = ${root}/dovecot.log
listen = 127.0.0.1
protocols = imap pop3
ssl = required
ssl_cert = <${root}/server.pem
ssl_key = <${root}/server.pem
mail_location = maildir:${root}/mail/%n
auth_mechanisms = ${hasOAuth ? 'xoauth2' : 'plain'}
auth_failure_delay = 0
passdb {
  driver = ${hasOAuth ? 'oauth2' : 'passwd-file'}
  args = ${root}/${hasOAuth ? 'oauth2.conf' : 'users'}
}
userdb {
  driver = static
  args = uid=${NOBODY} gid=${NOBODY} home=${root}/mail/%n
}
service anvil {
  chroot =
  unix_listener anvil-auth-penalty {
    mode = 0
  }
}
service auth {
  unix_listener ${root}/auth {
    user = postfix
  }
}
${loginService('imap', ports.imap)}
${loginService('pop3', ports.pop3)}
`;

const oauthConf = (root: string, port: number) => `introspection_mode = post
introspection_url = https://127.0.0.1:${port}/introspect
tls_ca_cert_file = ${root}/authority.pem
username_attribute = username
active_attribute = active
active_value = true
`;

/**
 * Private instances on loopback, apart from the system's own. Postfix starts only for root.
 * Given a token server, they take its tokens and no passwords.
 */
export async function startPostfixAndDovecot(tokenServer?: { port: number }) {
  const root = mkdtempSync(join(tmpdir(), 'efcd-mail-'));
  const ports = await freePorts();
  chmodSync(root, 0o755);
  for (const name of ['postfix', 'queue', 'mail']) mkdirSync(join(root, name));
  chownSync(join(root, 'mail'), NOBODY, NOBODY);
  const files = {
    'server.pem': identities.server.key + identities.server.cert,
    users: ['station', 'rtid'].map((name) => `${name}:{PLAIN}${ACCOUNT.password}\n`).join(''),
    'postfix/main.cf': mainCf(root),
    'postfix/master.cf': masterCf(ports),
    'dovecot.conf': dovecotConf(root, ports, tokenServer !== undefined),
    ...(tokenServer && { 'oauth2.conf': oauthConf(root, tokenServer.port), 'authority.pem': authority }),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);

  const postfix = (action: string) =>
    execFileSync('/usr/sbin/postfix', ['-c', join(root, 'postfix'), action], { stdio: 'inherit' });
  postfix('start');
  const dovecot = spawn('/usr/sbin/dovecot', ['-F', '-c', join(root, 'dovecot.conf')], { stdio: 'inherit' });
  const ended = once(dovecot, 'exit');

  async function close() {
    dovecot.kill();
    postfix('stop');
    await ended;
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  }
  return { ...ports, mailFolder: join(root, 'mail'), close };
}
