export const ROLES = [
  'enrolment-officer',
  'border-officer',
  'trainer',
  'supervisor',
  'administrator',
] as const;
export type Role = (typeof ROLES)[number];

export type Right =
  /** See the cases of one's own agency, their prints and their replies. */
  | 'view-cases'
  /** IMM and IMA. */
  | 'enrol'
  | 'verify'
  | 'purge'
  | 'approve-purge'
  | 'read-audit'
  /** Accounts, agencies, settings, transport, numbers, tables, retention and backups. */
  | 'administer';

/** An administrator runs the station without seeing its cases. One person may hold several roles. */
const RIGHTS_OF: Readonly<Record<Role, readonly Right[]>> = {
  'enrolment-officer': ['view-cases', 'enrol', 'purge'],
  'border-officer': ['view-cases', 'verify'],
  trainer: [],
  supervisor: ['view-cases', 'enrol', 'verify', 'purge', 'approve-purge', 'read-audit'],
  administrator: ['administer', 'read-audit'],
};

export function rightsOf(roles: readonly Role[]): Right[] {
  return [...new Set(roles.flatMap((role) => RIGHTS_OF[role]))];
}
