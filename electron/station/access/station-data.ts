import { fail, ok, type Result } from '../../../core/result.ts';
import type { OperatorNames } from '../../../core/station/accounts.ts';
import { identifiersOf, type AgencyProfile } from '../../../core/station/agencies.ts';
import type { Settings } from '../../../core/station/settings.ts';
import type { Context, Shift } from '../operations/context.ts';
import { memberIn, operatorOf, plainUsername, slotOf, wrapFor, type Member } from './keyring.ts';
import { endLockout } from './lockout.ts';
import {
  configurationIn,
  requireStationFile,
  stationFilePath,
  writeStationFile,
  type StationFile,
} from './station-file.ts';

/** The station file, unsealed. Read it and write it in one of the station's turns. */
export interface Roster {
  readonly file: StationFile;
  readonly dataKey: Uint8Array;
  readonly members: readonly Member[];
  readonly agencies: readonly AgencyProfile[];
  readonly settings: Settings;
}

export async function readRoster(context: Context, dataKey: Uint8Array): Promise<Result<Roster>> {
  const path = stationFilePath(context.dataDir);
  const file = await requireStationFile(context);
  if (!file.ok) return file;
  const configuration = configurationIn(file.value, dataKey, path);
  if (!configuration.ok) return configuration;
  const members: Member[] = [];
  for (const slot of file.value.keyring.accounts) {
    const member = memberIn(slot, dataKey, path);
    if (!member.ok) return member;
    members.push(member.value);
  }
  return ok({ file: file.value, dataKey, members, ...configuration.value });
}

/** No account or agency is ever removed, so both are found. */
export function standingOf(
  { members, agencies, settings }: Roster,
  operatorId: string,
): Pick<Shift, 'operator' | 'agency' | 'settings'> {
  const operator = operatorOf(members.find(({ id }) => id === operatorId)!);
  const agency = agencies.find(({ id }) => id === operator.agencyId)!;
  return { operator, agency, settings: { ...settings, ...identifiersOf(agency) } };
}

/** What changes for the operator who is signed in takes effect at once. */
export async function writeRoster(context: Context, roster: Roster): Promise<void> {
  const { file, dataKey, members, agencies, settings } = roster;
  const keyring = { ...file.keyring, accounts: members.map((member) => slotOf(member, dataKey)) };
  await writeStationFile(context.dataDir, { id: file.id, keyring }, settings, dataKey, agencies);
  const { shift } = context;
  if (shift?.stationId === file.id) Object.assign(shift, standingOf(roster, shift.operator.id));
}

/** Replaces the item that has this id, or adds it. */
export function including<T extends { id: string }>(items: readonly T[], item: T): T[] {
  const isNew = items.every(({ id }) => id !== item.id);
  return isNew ? [...items, item] : items.map((each) => (each.id === item.id ? item : each));
}

export function findMember({ members }: Roster, accountId: string): Result<Member> {
  const member = members.find(({ id }) => id === accountId);
  return member ? ok(member) : fail('access.no-such-account');
}

/** Also ends the member's lockout. */
export async function setPassword(
  context: Context,
  roster: Roster,
  member: Member,
  { password, mustChangePassword }: { password: string; mustChangePassword: boolean },
): Promise<Roster> {
  const wrappedKey = await wrapFor(member, password, roster.dataKey, roster.file.keyring);
  const changed = {
    ...roster,
    members: including(roster.members, { ...member, wrappedKey, mustChangePassword }),
  };
  await writeRoster(context, changed);
  await endLockout(context, member.tag);
  return changed;
}

export function isAdministrator({ roles, isDisabled }: Member): boolean {
  return roles.includes('administrator') && !isDisabled;
}

export function named({ members }: Roster, username: string): Member | undefined {
  return members.find((member) => plainUsername(member.username) === plainUsername(username));
}

export async function readOperatorNames(
  context: Context,
  dataKey: Uint8Array,
): Promise<Result<OperatorNames>> {
  const roster = await readRoster(context, dataKey);
  return roster.ok ? ok(Object.fromEntries(roster.value.members.map(({ id, name }) => [id, name]))) : roster;
}
