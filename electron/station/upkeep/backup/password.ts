import { passwordLock, type Lock } from '../../../../services/backup/header.ts';

export async function isPasswordOf({ cost, salt, key }: Lock, password: string): Promise<boolean> {
  return (await passwordLock(password, cost, Buffer.from(salt, 'base64'))).key === key;
}
