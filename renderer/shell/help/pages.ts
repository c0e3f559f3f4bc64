import type { TFunction } from 'i18next';
import type { PageName } from '../../shared/route.ts';
import type { Article } from './article.ts';

const IDENTIFIERS = ['nist.fields.OAI', 'nist.fields.DAI', 'rcmp.fields.FPCL'];

/** The keys of the labels on each page. What one means is under the same key in `help.meanings`. */
const LABELS: Record<Exclude<PageName, 'cases' | 'training'>, readonly string[]> = {
  outbox: [
    'outbox.queue',
    'outbox.oldest',
    'outbox.last-success',
    'outbox.next-try',
    'outbox.import.title',
    'outbox.tray.title',
  ],
  lookup: ['lookup.number'],
  settings: [
    'settings.readiness.title',
    ...IDENTIFIERS,
    'settings.overdue-hours',
    'settings.verification-seconds',
    'settings.duplicate-dcn-codes',
    'rcmp.fields.IMA',
    'settings.threshold',
    'settings.attempts',
    'settings.auto-capture',
    'settings.future-use',
    'settings.language',
    'settings.idle-minutes',
  ],
  account: ['account.current', 'account.new-password', 'account.repeat'],
  devices: ['devices.scanners', 'devices.test', 'devices.accessories', 'devices.ports-label'],
  inspector: ['inspector.open', 'inspector.profile', 'inspector.records'],
  central: ['central.code', 'central.last-contact', 'central.certificate', 'central.offline'],
  transport: [
    'transport.kinds.none',
    'transport.kinds.mail',
    'transport.kinds.folder',
    'transport.kinds.simulator',
    'transport.labels.destination',
    'transport.labels.shared',
    'transport.labels.outgoing',
    'transport.labels.incoming',
    'transport.labels.from',
    'transport.labels.to',
    'transport.labels.subject',
    'transport.labels.attachmentName',
    'transport.labels.mimeType',
    'transport.microsoft',
    'transport.labels.protocol',
    'transport.labels.host',
    'transport.labels.security',
    'transport.labels.port',
    'transport.labels.signIn',
    'transport.labels.username',
    'transport.labels.password',
    'transport.labels.clientName',
    'transport.labels.tenant',
    'transport.labels.tokenUrl',
    'transport.labels.scope',
    'transport.labels.clientId',
    'transport.labels.clientSecret',
    'transport.labels.applicationCertificate',
    'transport.labels.clientKey',
    'transport.labels.authority',
    'transport.labels.certificate',
    'transport.labels.privateKey',
    'transport.test',
  ],
  partners: [
    'partners.own',
    'partners.labels.name',
    'partners.labels.profile',
    'partners.labels.country',
    'partners.labels.agency',
    'partners.labels.address',
    'partners.labels.certificate',
    'partners.labels.suite',
    'partners.labels.plain',
    'partners.labels.quotas',
  ],
  accounts: [
    'accounts.name',
    'account.username',
    'accounts.temporary',
    'accounts.agency',
    'accounts.roles',
    'accounts.disable',
    'accounts.states.locked-out',
    'account.key.name',
  ],
  agencies: ['agencies.name', ...IDENTIFIERS, 'agencies.transactions', 'agencies.needs-supervisor'],
  numbers: [
    'numbers.labels.tcn-first',
    'numbers.labels.tcn-last',
    'numbers.labels.tcn-used',
    'numbers.labels.dcn-first',
    'numbers.labels.dcn-last',
    'numbers.labels.dcn-used',
    'numbers.other',
  ],
  tables: ['tables.download', 'tables.choose', 'tables.others'],
  retention: [
    'retention.days',
    'retention.actions.archive',
    'retention.actions.delete',
    'retention.folder',
    'retention.due',
    'retention.path',
  ],
  backup: ['backup.folder', 'backup.password', 'backup.scheduled', 'backup.hours', 'backup.keep'],
  audit: [
    'audit.verify',
    'audit.export',
    'audit.filters.text',
    'audit.filters.category',
    'audit.filters.from',
    'audit.filters.to',
    'audit.filters.refused',
  ],
};

/** The id of the article about a page. The cases and the exercises are described as tasks. */
export function articleForPage(page: PageName): string {
  if (page === 'cases') return 'follow';
  return page === 'training' ? 'practise' : `page-${page}`;
}

export function pageArticles(t: TFunction): Article[] {
  return Object.entries(LABELS).map(([page, labels]) => ({
    topic: 'pages',
    id: `page-${page}`,
    title: t(page === 'settings' ? 'app.general' : `app.pages.${page}`),
    text: t(`help.pages.${page}`),
    facts: labels.map((key) => ({ label: t(key), text: t(`help.meanings.${key}`) })),
  }));
}
