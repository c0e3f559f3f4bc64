import { problem, type Problem } from '../../../core/result.ts';

export function nameFault(name: string): Problem | undefined {
  return /^\P{Cc}{1,100}$/u.test(name.trim()) ? undefined : problem('console.users.name-form');
}

export function usernameFault(username: string): Problem | undefined {
  return /^[^\s\p{C}]{1,254}$/u.test(username.trim()) ? undefined : problem('console.users.username-form');
}
