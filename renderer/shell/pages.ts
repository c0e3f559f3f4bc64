import type { ComponentType } from 'react';
import { SIGN_IN_MODES, type Session } from '../../core/contract/session.ts';
import type { Mode } from '../../core/station/modes.ts';
import type { Right } from '../../core/station/roles.ts';
import { AccountsPage } from '../admin/accounts/accounts-page.tsx';
import { MyAccountPage } from '../admin/accounts/my-account-page.tsx';
import { AgenciesPage } from '../admin/agencies/agencies-page.tsx';
import { AuditPage } from '../admin/audit/audit-page.tsx';
import { BackupPage } from '../admin/backup/backup-page.tsx';
import { CentralPage } from '../admin/central/central-page.tsx';
import { NumbersPage } from '../admin/numbers/numbers-page.tsx';
import { PartnersPage } from '../admin/partners/partners-page.tsx';
import { RetentionPage } from '../admin/retention/retention-page.tsx';
import { SettingsPage } from '../admin/settings/settings-page.tsx';
import { TablesPage } from '../admin/tables/tables-page.tsx';
import { TransportPage } from '../admin/transport/transport-page.tsx';
import { LookUpPage } from '../cases/look-up-page.tsx';
import { OutboxPage } from '../cases/outbox/outbox-page.tsx';
import { DevicesPage } from '../prints/devices/devices-page.tsx';
import { PAGE_NAMES, type PageName, type Route } from '../shared/route.ts';
import { InspectorPage } from '../workflows/inspector/inspector-page.tsx';
import { TrainingPage } from '../workflows/training/training-page.tsx';
import { CasesPage } from './cases-page.tsx';

interface PageEntry {
  readonly Content: ComponentType;
  /** Without one, it is for anyone who is signed in. */
  readonly right?: Right;
  /** Without any, it is in every mode. */
  readonly modes?: readonly Mode[];
  /** A trainee needs no right to use it. */
  readonly alsoInTraining?: boolean;
  readonly isInSettings?: boolean;
}

const ADMINISTRATION = { right: 'administer', modes: SIGN_IN_MODES, isInSettings: true } as const;

/** Decides only what is offered. The host checks every call for itself. */
export const PAGES: Readonly<Record<PageName, PageEntry>> = {
  cases: { Content: CasesPage, right: 'view-cases' },
  outbox: { Content: OutboxPage, right: 'view-cases' },
  lookup: { Content: LookUpPage, right: 'view-cases', modes: SIGN_IN_MODES },
  training: { Content: TrainingPage, modes: ['training'] },
  settings: { Content: SettingsPage, right: 'administer', alsoInTraining: true, isInSettings: true },
  account: { Content: MyAccountPage, modes: SIGN_IN_MODES, isInSettings: true },
  devices: { Content: DevicesPage, isInSettings: true },
  inspector: { Content: InspectorPage, isInSettings: true },
  central: { Content: CentralPage, ...ADMINISTRATION },
  transport: { Content: TransportPage, ...ADMINISTRATION },
  partners: { Content: PartnersPage, ...ADMINISTRATION },
  accounts: { Content: AccountsPage, ...ADMINISTRATION },
  agencies: { Content: AgenciesPage, ...ADMINISTRATION },
  numbers: { Content: NumbersPage, ...ADMINISTRATION },
  tables: { Content: TablesPage, ...ADMINISTRATION },
  retention: { Content: RetentionPage, ...ADMINISTRATION },
  backup: { Content: BackupPage, ...ADMINISTRATION },
  audit: { Content: AuditPage, ...ADMINISTRATION, right: 'read-audit' },
};

export function pagesOf({ rights, mode }: Session): PageName[] {
  return PAGE_NAMES.filter((page) => {
    const { right, modes, alsoInTraining } = PAGES[page];
    if (alsoInTraining && mode === 'training') return true;
    return (!right || rights.includes(right)) && (!modes || modes.includes(mode));
  });
}

export function settingsPagesOf(session: Session): PageName[] {
  return pagesOf(session).filter((page) => PAGES[page].isInSettings);
}

/** The route itself, or the operator's first page if it leads somewhere that is not for them. */
export function permittedRoute(route: Route, session: Session): Route {
  const pages = pagesOf(session);
  return pages.includes(route.page === 'case' ? 'cases' : route.page) ? route : { page: pages[0]! };
}
