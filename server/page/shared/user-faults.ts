import { problem, type Problem } from '../../../core/result.ts';
import { plainUsername } from '../../../core/station/accounts.ts';
import { isName, isUsername } from '../../names.ts';

export function nameFault(name: string): Problem | undefined {
  return isName(name.trim()) ? undefined : problem('console.users.name-form');
}

export function usernameFault(username: string): Problem | undefined {
  return isUsername(plainUsername(username)) ? undefined : problem('console.users.username-form');
}
