import { traitsOf, type CaseType } from '../case-types.ts';
import type { AgencyProfile } from './agencies.ts';
import type { Mode } from './modes.ts';

export const ROLES = [
  'enrolment-officer',
  'border-officer',
  'liaison-officer',
  'trainer',
  'supervisor',
  'administrator',
] as const;
export type Role = (typeof ROLES)[number];

/** Disclosure to a partner is authorised person by person, so no account begins with it. */
export const FIRST_ROLES = ROLES.filter((role) => role !== 'liaison-officer');

export type Right =
  /** See the cases of one's own agency, their prints and their replies. */
  | 'view-cases'
  /** IMM and IMA. */
  | 'enrol'
  | 'verify'
  | 'purge'
  | 'approve-purge'
  /** Give a reply in the tray to a case that it does not agree with. */
  | 'attach-replies'
  /** Compose and send requests to partners. */
  | 'disclose'
  | 'read-audit'
  /** Accounts, agencies, settings, transport, numbers, tables, retention and backups. */
  | 'administer';

/** An administrator runs the station without seeing its cases. One person may hold several roles. */
const RIGHTS_OF: Readonly<Record<Role, readonly Right[]>> = {
  'enrolment-officer': ['view-cases', 'enrol', 'purge'],
  'border-officer': ['view-cases', 'verify'],
  'liaison-officer': ['view-cases', 'disclose'],
  trainer: [],
  supervisor: ['view-cases', 'enrol', 'verify', 'purge', 'approve-purge', 'attach-replies', 'read-audit'],
  administrator: ['administer', 'read-audit'],
};

const OFFICERS: readonly Role[] = ['enrolment-officer', 'border-officer'];

/** A trainer does every officer's work, but never in production. Nothing is disclosed in training. */
export function rightsOf(roles: readonly Role[], mode: Mode = 'production'): Right[] {
  const acting = mode !== 'production' && roles.includes('trainer') ? [...roles, ...OFFICERS] : roles;
  const rights = [...new Set(acting.flatMap((role) => RIGHTS_OF[role]))];
  return rights.filter((right) => mode !== 'training' || right !== 'disclose');
}

/** A session is one. */
export interface Permissions {
  readonly rights: readonly Right[];
  readonly agency: AgencyProfile;
}

/** Enough to withdraw or review a case, even of a type that the agency no longer sends. */
export function mayHandle({ rights }: Permissions, type: CaseType): boolean {
  return rights.includes(traitsOf(type).right);
}

export function maySend(permissions: Permissions, type: CaseType): boolean {
  return mayHandle(permissions, type) && permissions.agency.transactions.includes(type);
}

/** `isInDoubt`: it purges a whole file that may be someone else's. */
export function needsSupervisor({ rights, agency }: Permissions, type: CaseType, isInDoubt = false): boolean {
  return (
    traitsOf(type).fileChange === 'purge' &&
    (isInDoubt || agency.purgeNeedsSupervisor) &&
    !rights.includes('approve-purge')
  );
}
