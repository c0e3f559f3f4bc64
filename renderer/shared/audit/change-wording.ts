// Names a changed setting and its values in the words of the page where it is set.

import type { i18n } from 'i18next';
import type { Change, ChangedValue } from '../../../core/audit/changes.ts';

/** For the parts of a field's path whose message has another name. */
const LABELS: Readonly<Record<string, string>> = {
  qualityThreshold: 'settings.threshold',
  attemptsBeforeOverride: 'settings.attempts',
  autoCapture: 'settings.auto-capture',
  overdueHours: 'settings.overdue-hours',
  verificationSeconds: 'settings.verification-seconds',
  duplicateDcnCodes: 'settings.duplicate-dcn-codes',
  offerFutureUse: 'settings.future-use',
  idleMinutes: 'settings.idle-minutes',
  language: 'settings.language',
  location: 'rcmp.fields.FPCL',
  isShared: 'transport.labels.shared',
  mail: 'transport.kinds.mail',
  smtp: 'transport.steps.smtp',
  mailbox: 'transport.steps.mailbox',
  oauth: 'transport.sign-ins.oauth',
  office: 'accounts.agency',
  transactions: 'agencies.transactions',
  purgeNeedsSupervisor: 'agencies.needs-supervisor',
  allowsPlainMail: 'partners.labels.plain',
  everyHours: 'backup.hours',
  keep: 'backup.keep',
  days: 'retention.days',
  action: 'retention.action',
};

/** Where the other parts are looked for, in this order. */
const LABEL_GROUPS = [
  'audit.fields',
  'audit.details',
  'transport.labels',
  'partners.labels',
  'numbers.labels',
  'cases.types',
  'audit-console.details',
  'packets-console.periods',
];

/** For the fields whose values are our own words. */
const VALUE_GROUPS: Readonly<Record<string, readonly string[]>> = {
  language: ['settings.languages'],
  kind: ['transport.kinds'],
  security: ['transport.securities'],
  signIn: ['transport.sign-ins'],
  provider: ['transport.providers'],
  credential: ['transport.credentials'],
  protocol: ['audit.values'],
  roles: ['accounts.role-names', 'console.roles'],
  state: ['audit.values'],
  transactions: ['cases.types'],
  action: ['retention.actions'],
  profile: ['partners.profiles'],
  suite: ['partners.suites'],
};

function wordIn(groups: readonly string[], name: string, { t }: i18n): string {
  const word = t(
    groups.map((group) => `${group}.${name}`),
    { defaultValue: '' },
  );
  return word || name;
}

function labelOf(part: string, translator: i18n): string {
  return Object.hasOwn(LABELS, part) ? translator.t(LABELS[part]!) : wordIn(LABEL_GROUPS, part, translator);
}

function valueOf(path: readonly string[], value: ChangedValue, translator: i18n): string {
  const { t } = translator;
  if (value === null)
    return t(
      path.at(-2) === 'days' || path.at(-2) === 'quotas' ? 'retention.indefinitely' : 'audit.change.nothing',
    );
  if (typeof value === 'boolean') return t(value ? 'audit.change.yes' : 'audit.change.no');
  const groups = VALUE_GROUPS[path.at(-1)!];
  return [value]
    .flat()
    .map((each) => (groups ? wordIn(groups, String(each), translator) : each))
    .join(', ');
}

export function changeText({ field, from, to, isSecret }: Change, translator: i18n): string {
  const { t } = translator;
  const path = field.split('.');
  const name = path.map((part) => labelOf(part, translator)).join(' › ');
  const value = isSecret
    ? t(`audit.change.${from && to ? 'replaced' : to ? 'set' : 'removed'}`)
    : `${valueOf(path, from, translator)} → ${valueOf(path, to, translator)}`;
  return t('audit.fact', { name, value });
}
