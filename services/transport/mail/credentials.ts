import { X509Certificate } from 'node:crypto';
import { isOneLine } from '../../../core/faults.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { checkPrivateKey } from '../../partners/certificates.ts';
import { parsed } from '../../partners/pem.ts';
import type { Configuration } from '../stored-settings.ts';

export function checkCredentials({ settings: { mail }, secrets }: Configuration): Problem | undefined {
  if (!isOneLine(secrets.smtp + secrets.mailbox)) return problem('transport.faults.password');
  if (mail.authority && !parsed(() => new X509Certificate(mail.authority)))
    return problem('transport.faults.authority');
  if (!mail.certificate) return undefined;
  if (!parsed(() => new X509Certificate(mail.certificate))) return problem('transport.faults.certificate');
  return checkPrivateKey(mail.certificate, secrets.privateKey) && problem('transport.faults.private-key');
}
