const ACTIONS = {
  access: [
    'sign-in',
    'sign-out',
    'end-session',
    'lock',
    'unlock',
    'recover-account',
    'change-password',
    'call',
  ],
  views: ['view-case', 'view-tray-item', 'view-audit', 'look-up'],
  captures: ['open-case', 'capture', 'import-image', 'import-card'],
  overrides: ['confirm-doubt', 'override-quality', 'overrule-error', 'review'],
  sends: [
    'build',
    'disclose',
    'send',
    'send-unknown',
    'bounce',
    'recall',
    'requeue',
    'reopen',
    'abandon',
    'receive',
    'import-reply',
    'attach-reply',
  ],
  outputs: ['print', 'export-file', 'export-packet'],
  deletions: ['discard-draft', 'remove-tray-item', 'run-retention', 'delete-case', 'archive-case'],
  settings: [
    'set-up',
    'join-server',
    'save-settings',
    'save-transport',
    'test-transport',
    'create-account',
    'edit-account',
    'unlock-account',
    'reset-password',
    'save-agency',
    'save-partner',
    'remove-partner',
    'save-own-agency',
    'renew-recovery-key',
    'confirm-recovery-key',
    'begin-key-change',
    'change-data-key',
    'schedule-backups',
    'save-retention',
    'save-numbers',
    'confirm-numbers',
    'install-tables',
    'switch-tables',
  ],
  upkeep: [
    'backup',
    'restore-backup',
    'review-accounts',
    'recover-case',
    'restore-archive',
    'verify-audit',
    'anchor-lost',
    'unreadable',
  ],
} as const;

export type Category = keyof typeof ACTIONS;
export type AuditAction = (typeof ACTIONS)[Category][number];
export type SettingsAction = (typeof ACTIONS)['settings'][number];

export const CATEGORIES = Object.keys(ACTIONS) as Category[];
export const AUDIT_ACTIONS: readonly AuditAction[] = Object.values(ACTIONS).flat();

const CATEGORY_OF = new Map(
  CATEGORIES.flatMap((category) => ACTIONS[category].map((action) => [action, category] as const)),
);

export function categoryOf(action: AuditAction): Category | undefined {
  return CATEGORY_OF.get(action);
}
