import type { MailSettings } from '../../../core/station/transport/settings.ts';
import { ACCOUNT, startMailbox, startSmtp } from './servers.ts';
import { at, configured, forThisTest } from './support.ts';

/** One account on both servers, with a count of the times that anyone has tried to sign in to it. */
export async function mailAccount(protocol: MailSettings['protocol'] = 'pop3') {
  const smtpState = { signIns: 0, refusesWith: undefined as number | undefined };
  const smtp = await forThisTest(
    startSmtp({
      secure: true,
      onAuth({ password }, _session, done) {
        smtpState.signIns++;
        const responseCode = smtpState.refusesWith ?? (password === ACCOUNT.password ? undefined : 535);
        if (responseCode) done(Object.assign(new Error('No'), { responseCode }));
        else done(null, { user: ACCOUNT.username });
      },
    }),
  );
  const mailbox = await forThisTest(startMailbox(protocol));
  return {
    smtp,
    smtpState,
    mailbox,
    signIns: () => smtpState.signIns + mailbox.heard.filter((line) => /^PASS|^\S+ LOGIN/.test(line)).length,
    withPasswords: (sending: string, receiving = sending) =>
      configured({ protocol, smtp: at(smtp), mailbox: at(mailbox) }, { smtp: sending, mailbox: receiving }),
  };
}
