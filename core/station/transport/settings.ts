import { z } from 'zod';
import type { Mode } from '../modes.ts';

export const SECURITIES = ['tls', 'starttls', 'none'] as const;
export const PROTOCOLS = ['imap', 'pop3'] as const;
export const SIGN_INS = ['password', 'oauth'] as const;
export const PROVIDERS = ['microsoft', 'other'] as const;
export const CREDENTIALS = ['secret', 'certificate'] as const;
export const SERVER_NAMES = ['smtp', 'mailbox'] as const;
const KINDS = ['none', 'mail', 'folder', 'simulator'] as const;

/** In characters: room for a bundle of some fifty certificates. */
export const MAX_PEM_LENGTH = 100_000;

const text = z.string().max(1000);
const pem = z.string().max(MAX_PEM_LENGTH);

const serverSchema = z.object({
  host: text,
  port: z.int(),
  security: z.enum(SECURITIES),
  username: text,
  /** A password, if left out. */
  signIn: z.enum(SIGN_INS).optional(),
});

/** The application that asks for access tokens (RFC 6749 4.4). */
const oauthSchema = z.object({
  provider: z.enum(PROVIDERS),
  /** For Microsoft, whose address and scope follow from it. */
  tenant: text,
  /** For another provider. */
  tokenUrl: text,
  scope: text,
  clientId: text,
  credential: z.enum(CREDENTIALS),
  certificate: pem,
});

/** The shape alone: see `checkTransport`. The kinds not in use keep their values, for a change of mind. */
export const transportSchema = z.object({
  kind: z.enum(KINDS),
  /** 1.007, in test mode only. */
  destination: text,
  /** Whether other stations' replies arrive in the same place. */
  isShared: z.boolean(),
  folder: z.object({ outgoing: text, incoming: text }),
  mail: z.object({
    from: text,
    to: text,
    subject: text,
    attachmentName: text,
    mimeType: text,
    smtp: serverSchema,
    /** What follows EHLO. If blank, this computer's IP address. */
    clientName: text.optional(),
    protocol: z.enum(PROTOCOLS),
    mailbox: serverSchema,
    oauth: oauthSchema.optional(),
    /** If given, the only authorities that are trusted. */
    authority: pem,
    certificate: pem,
  }),
});

/** These go to the host and never come back. */
export const secretsSchema = z.object({
  smtp: text,
  mailbox: text,
  privateKey: pem,
  clientSecret: text.optional(),
  clientKey: pem.optional(),
});

export type TransportSettings = z.infer<typeof transportSchema>;
export type MailSettings = TransportSettings['mail'];
export type Server = MailSettings['smtp'];
export type ServerName = (typeof SERVER_NAMES)[number];
export type OAuthSettings = z.infer<typeof oauthSchema>;
export type Secrets = z.infer<typeof secretsSchema>;

/** The simulator never answers for a real applicant, and nothing real carries a trainee's work. */
export const KINDS_BY_MODE: Readonly<Record<Mode, readonly TransportSettings['kind'][]>> = {
  production: ['none', 'mail', 'folder'],
  test: KINDS,
  training: ['simulator'],
};

export const USUAL_PORTS = {
  smtp: { tls: 465, starttls: 587, none: 25 },
  imap: { tls: 993, starttls: 143, none: 143 },
  pop3: { tls: 995, starttls: 110, none: 110 },
} as const;

/** None of these is an RCMP requirement. */
export const DEFAULT_TRANSPORT: TransportSettings = {
  kind: 'none',
  destination: '',
  isShared: false,
  folder: { outgoing: '', incoming: '' },
  mail: {
    from: '',
    to: '',
    subject: '{type} {tcn}',
    attachmentName: '{tcn}.nist',
    mimeType: 'application/octet-stream',
    smtp: { host: '', port: USUAL_PORTS.smtp.starttls, security: 'starttls', username: '' },
    protocol: 'imap',
    mailbox: { host: '', port: USUAL_PORTS.imap.tls, security: 'tls', username: '' },
    authority: '',
    certificate: '',
  },
};

/** A stored password is only ever offered to the server and account that it was typed for. */
export function isSameAccount(one: Server, other: Server): boolean {
  return one.host === other.host && one.username === other.username;
}
