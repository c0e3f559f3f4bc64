import type { Transaction } from '../nist/transaction.ts';
import type { Profile } from '../rules/profile.ts';
import { rcmp } from './rcmp/profile.ts';

export const PROFILES: readonly Profile[] = [rcmp];

export function detectProfile(transaction: Transaction): Profile | undefined {
  return PROFILES.find((profile) => profile.recognises(transaction));
}
