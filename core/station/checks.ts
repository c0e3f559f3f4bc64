import { AGENCY } from '../profiles/rcmp/type-1.ts';
import { FIELDS } from '../profiles/rcmp/type-2-fields.ts';
import { fail, ok, problem, type Problem, type Result } from '../result.ts';
import { itemProblem } from '../rules/check-item.ts';
import { errorAt, type Finding, type Place } from '../rules/finding.ts';
import { normaliseItem } from '../rules/normalise.ts';
import type { ItemRule } from '../rules/profile.ts';
import { NO_UPDATES } from '../rules/tables/editions.ts';
import { MIN_PASSWORD_LENGTH, type NewAccount } from './accounts.ts';
import type { Settings } from './settings.ts';

const USERNAME = /^[\p{L}\p{N}._@-]{1,64}$/u;

const AGENCY_ITEM: ItemRule = { ...AGENCY, name: 'agency', label: 'nist.fields.OAI', required: true };

/** No setting is a code from a system table. */
function typedProblem(rule: ItemRule, typed: string): Problem | undefined {
  const value = normaliseItem(rule, typed);
  return value === '' ? problem('rules.required') : itemProblem(rule, value, NO_UPDATES);
}

/**
 * Settings go into every packet, so each is held to the rule of the field that it fills.
 * A joined station's identifiers are the server's to check.
 */
export function checkSettings(
  { agency, destination, location, equipment }: Settings,
  isJoined = false,
): Finding[] {
  const check = ({ tag, mnemonic }: Place, item: number, rule: ItemRule, typed: string): Finding[] => {
    const fault = typedProblem(rule, typed);
    return fault ? [errorAt({ tag, mnemonic, item }, fault.code, fault.params)] : [];
  };
  const identifiers = [
    ...check({ tag: '1.008', mnemonic: 'OAI' }, 0, AGENCY_ITEM, agency),
    ...check({ tag: '1.007', mnemonic: 'DAI' }, 0, AGENCY_ITEM, destination),
    ...check(FIELDS.FPCL, 0, FIELDS.FPCL.items[0]!, location),
  ];
  return [
    ...(isJoined ? [] : identifiers),
    // Left empty, the equipment is asked for on each enrolment.
    ...equipment.flatMap((typed, item) =>
      typed ? check(FIELDS.IMA, item, FIELDS.IMA.items[item]!, typed) : [],
    ),
  ];
}

/** The identifiers name the counters and prefix every number, so they are kept as they are sent. */
function withIdentifiersAsSent(settings: Settings): Settings {
  return {
    ...settings,
    agency: normaliseItem(AGENCY_ITEM, settings.agency),
    destination: normaliseItem(AGENCY_ITEM, settings.destination),
  };
}

export function acceptSettings(settings: Settings, isJoined = false): Result<Settings> {
  const count = checkSettings(settings, isJoined).length;
  return count > 0 ? fail('host.settings-refused', { count }) : ok(withIdentifiersAsSent(settings));
}

/** Why the host or the server refuses a password that is long enough. */
export const GUESSABLE = {
  common: 'account.guessable.common',
  pattern: 'account.guessable.pattern',
  personal: 'account.guessable.personal',
} as const;

export const GUESSABLE_CODES: readonly string[] = Object.values(GUESSABLE);

export function checkNewPassword(password: string, former?: string): Result<null> {
  if (password.length < MIN_PASSWORD_LENGTH)
    return fail('account.password-short', { min: MIN_PASSWORD_LENGTH });
  return password.normalize('NFKC') === former?.normalize('NFKC') ? fail('access.same-password') : ok(null);
}

export function checkAccount({
  name,
  username,
  password,
}: NewAccount): Partial<Record<keyof NewAccount, Problem>> {
  const nameFault = typedProblem(FIELDS.NFT.items[0]!, name);
  const checked = checkNewPassword(password);
  return {
    ...(nameFault && { name: nameFault }),
    ...(!USERNAME.test(username.trim().normalize()) && { username: problem('account.username-form') }),
    ...(!checked.ok && { password: checked.error }),
  };
}
