import { create } from 'zustand';
import type { Case } from '../../../core/cases/case.ts';
import type { Session } from '../../../core/contract/session.ts';
import type { Result } from '../../../core/result.ts';
import { createCatalogue, type Catalogue } from '../../../core/worklist/catalogue.ts';
import { reconcile, type Progress, type Reconciliation } from '../../../core/worklist/reconcile.ts';
import { matcherOf } from '../../../core/worklist/search.ts';
import { summaryOf, type CaseSummary } from '../../../core/worklist/summary.ts';
import { host } from '../host/host.ts';
import { editionsInForce } from '../tables.ts';
import { openWorkingSet, type WorkingSet } from './working-set.ts';

interface Worklist {
  /** Present only while an operator is signed in. */
  copy?: LocalCopy;
  /** Absent until it has been compared with the vault. */
  catalogue?: Catalogue;
  /** While cases are being read from the vault. */
  progress?: Progress;
  outcome?: Result<Reconciliation>;
  /** Whether the browser has refused to store a page. */
  isUnstored?: boolean;
}

/** The browser's copy of the list, as one sign-in has opened it. */
interface LocalCopy {
  readonly workingSet: WorkingSet;
  readonly loaded: Promise<Catalogue>;
  reconciled?: Promise<void>;
  /** Writes take turns, so that an older page never lands on a newer one. */
  written: Promise<void>;
}

export const useWorklist = create<Worklist>(() => ({}));

const currentCopy = (): LocalCopy | undefined => useWorklist.getState().copy;

/** Loads the stored list and compares it with the vault once. After that, saves and the host's events keep it current. */
export function openWorklist(session: Session): void {
  closeWorklist();
  const workingSet = openWorkingSet(session);
  const copy: LocalCopy = {
    workingSet,
    loaded: workingSet.read().then(createCatalogue),
    written: Promise.resolve(),
  };
  copy.reconciled = compareWithVault(copy);
  useWorklist.setState({ copy });
}

export function closeWorklist(): void {
  currentCopy()?.workingSet.close();
  useWorklist.setState({}, true);
}

/** Updates the list with a case that the vault already has. If storing the list fails, the next sign-in repairs it. */
export function rememberCase(record: Case): Promise<void> {
  return change((catalogue) => catalogue.put([summaryOf(record, editionsInForce())]));
}

/** Call it once the host has discarded the case. */
export function forgetCase(caseId: string): Promise<void> {
  return change((catalogue) => catalogue.remove([caseId]));
}

/** The cases that match a name, a number or a date, as in the worklist's search. The latest changed come first. */
export async function findCases(query: string): Promise<CaseSummary[]> {
  await currentCopy()?.reconciled;
  const matches = matcherOf(query);
  const summaries = useWorklist.getState().catalogue?.latestFirst() ?? [];
  return summaries.filter(({ terms }) => matches(terms));
}

host.subscribe((event) => {
  if (event.kind === 'case-changed') void rememberCase(event.record);
});

async function change(edit: (catalogue: Catalogue) => void): Promise<void> {
  const copy = currentCopy();
  if (!copy) return;
  edit(await copy.loaded);
  await publish(copy, {});
}

async function compareWithVault(copy: LocalCopy): Promise<void> {
  const catalogue = await copy.loaded;
  const watcher = {
    onProgress: (progress: Progress) => publish(copy, { catalogue, progress }),
    isWanted: () => copy === currentCopy(),
  };
  const outcome = await reconcile(catalogue, host, watcher, editionsInForce());
  await publish(copy, { catalogue, progress: undefined, outcome });
}

/** Shows what has changed, and stores it, unless the operator has since locked or signed out. */
async function publish(copy: LocalCopy, changes: Worklist): Promise<void> {
  if (copy !== currentCopy()) return;
  useWorklist.setState(changes);
  copy.written = copy.written
    .then(async () => {
      const pages = (await copy.loaded).takeChangedPages();
      if (pages.size > 0) await copy.workingSet.write(pages);
    })
    .catch(() => {
      if (copy === currentCopy()) useWorklist.setState({ isUnstored: true });
    });
  await copy.written;
}
