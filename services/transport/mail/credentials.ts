import { X509Certificate } from 'node:crypto';
import { isOneLine } from '../../../core/faults.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { oauthOf, usesOAuth } from '../../../core/station/transport/oauth.ts';
import type { OAuthSettings, Secrets } from '../../../core/station/transport/settings.ts';
import { checkPrivateKey } from '../../partners/certificates.ts';
import { parsed } from '../../partners/pem.ts';
import type { Configuration } from '../stored-settings.ts';

/** In bits (RFC 7518 3.5). */
const SHORTEST_RSA_KEY = 2048;

function checkApplication(
  { credential, certificate }: OAuthSettings,
  { clientSecret = '', clientKey = '' }: Secrets,
): Problem | undefined {
  if (credential === 'secret')
    return clientSecret && isOneLine(clientSecret) ? undefined : problem('transport.faults.client-secret');
  const key = parsed(() => new X509Certificate(certificate).publicKey);
  if (key?.asymmetricKeyType !== 'rsa' || (key.asymmetricKeyDetails?.modulusLength ?? 0) < SHORTEST_RSA_KEY)
    return problem('transport.faults.application-certificate');
  return checkPrivateKey(certificate, clientKey) && problem('transport.faults.client-key');
}

export function checkCredentials({ settings: { mail }, secrets }: Configuration): Problem | undefined {
  const fault = usesOAuth(mail) && checkApplication(oauthOf(mail), secrets);
  if (fault) return fault;
  if (!isOneLine(secrets.smtp + secrets.mailbox)) return problem('transport.faults.password');
  if (mail.authority && !parsed(() => new X509Certificate(mail.authority)))
    return problem('transport.faults.authority');
  if (!mail.certificate) return undefined;
  if (!parsed(() => new X509Certificate(mail.certificate))) return problem('transport.faults.certificate');
  return checkPrivateKey(mail.certificate, secrets.privateKey) && problem('transport.faults.private-key');
}
