import { createPrivateKey, X509Certificate } from 'node:crypto';
import { isOneLine } from '../../../core/faults.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { parsed } from '../../partners/pem.ts';
import type { Configuration } from '../stored-settings.ts';

export function checkCredentials({ settings: { mail }, secrets }: Configuration): Problem | undefined {
  if (!isOneLine(secrets.smtp + secrets.mailbox)) return problem('transport.faults.password');
  if (mail.authority && !parsed(() => new X509Certificate(mail.authority)))
    return problem('transport.faults.authority');
  if (!mail.certificate) return undefined;
  const certificate = parsed(() => new X509Certificate(mail.certificate));
  if (!certificate) return problem('transport.faults.certificate');
  const key = parsed(() => createPrivateKey({ key: secrets.privateKey, passphrase: '' }));
  return key && certificate.checkPrivateKey(key) ? undefined : problem('transport.faults.private-key');
}
