import { constants, createHash, randomUUID, sign, X509Certificate } from 'node:crypto';

/** In seconds. Microsoft asks for no more than ten minutes. */
const LIFETIME = 600;

interface Application {
  readonly clientId: string;
  readonly certificate: string;
  readonly privateKey: string;
}

const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString('base64url');

/** Proves to a token server that we hold the certificate's key (RFC 7523 2.2), with the header that Microsoft asks for. */
export function clientAssertion(
  { clientId, certificate, privateKey }: Application,
  tokenUrl: string,
): string {
  const thumbprint = createHash('sha256').update(new X509Certificate(certificate).raw).digest('base64url');
  const now = Math.floor(Date.now() / 1000);
  const signed = [
    encode({ alg: 'PS256', typ: 'JWT', 'x5t#S256': thumbprint }),
    encode({
      aud: tokenUrl,
      iss: clientId,
      sub: clientId,
      jti: randomUUID(),
      iat: now,
      nbf: now,
      exp: now + LIFETIME,
    }),
  ].join('.');
  const signature = sign('sha256', Buffer.from(signed), {
    key: privateKey,
    padding: constants.RSA_PKCS1_PSS_PADDING,
    saltLength: constants.RSA_PSS_SALTLEN_DIGEST,
  });
  return `${signed}.${signature.toString('base64url')}`;
}
