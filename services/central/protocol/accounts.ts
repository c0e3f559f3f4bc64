import { z } from 'zod';
import { ROLES } from '../../../core/station/roles.ts';

const typed = z.string().max(1000);
const keyId = z.uuid().describe('Names the data key. A station chooses a new one for each key.');
const dataKey = z
  .string()
  .regex(/^[A-Za-z\d+/]{43}=$/)
  .describe('32 bytes, in Base64');

const MAX_CHECKED_ACCOUNTS = 10_000;

export const accountSchema = z.object({
  id: z.uuid(),
  username: z.string(),
  name: z.string(),
  roles: z.array(z.enum(ROLES)),
  passwordStamp: z.string().describe('Changes whenever the password does'),
});

export type ServerAccount = z.infer<typeof accountSchema>;

export const signInSchema = z.object({
  username: typed,
  password: typed,
  newPassword: typed.optional().describe('Takes the place of `password`. A temporary password needs one.'),
  keyId: keyId.optional().describe('Asks for this data key, which the same station must have put in escrow'),
});

export type SignIn = z.infer<typeof signInSchema>;

export const signedInSchema = z.object({ account: accountSchema, dataKey: dataKey.optional() });

export type SignedIn = z.infer<typeof signedInSchema>;

export const keyParams = z.object({ keyId });

export const escrowSchema = z.object({ dataKey });

export const accountCheckSchema = z.object({ keyId, ids: z.array(z.uuid()).max(MAX_CHECKED_ACCOUNTS) });

export const checkedAccountsSchema = z.object({
  accounts: z.array(accountSchema).describe('Those of `ids` that may still work at this station'),
  isKeyInEscrow: z.boolean(),
});
