import { create } from 'zustand';
import type { Case } from '../../../core/cases/case.ts';
import type { Session } from '../../../core/contract/session.ts';
import type { Result } from '../../../core/result.ts';
import { createCatalogue, type Catalogue } from '../../../core/worklist/catalogue.ts';
import { reconcile, type Progress, type Reconciliation } from '../../../core/worklist/reconcile.ts';
import { matcherOf } from '../../../core/worklist/search.ts';
import { summaryOf, type CaseSummary } from '../../../core/worklist/summary.ts';
import { host } from '../host/host.ts';
import { openWorkingSet, type WorkingSet } from './working-set.ts';

interface Worklist {
  /** Absent until it has been compared with the vault. */
  catalogue?: Catalogue;
  /** While cases are being read from the vault. */
  progress?: Progress;
  outcome?: Result<Reconciliation>;
  /** Whether the browser has refused to store a page. */
  isUnstored?: boolean;
}

interface Attachment {
  readonly workingSet: WorkingSet;
  readonly loaded: Promise<Catalogue>;
  reconciled?: Promise<void>;
  /** Writes take turns, so that an older page never lands on a newer one. */
  written: Promise<void>;
}

export const useWorklist = create<Worklist>(() => ({}));

/** Only while an operator is signed in. */
let current: Attachment | undefined;

/** Checks against the vault once. From then on, saves and the host's events keep the list true. */
export function openWorklist(session: Session): void {
  closeWorklist();
  const workingSet = openWorkingSet(session);
  current = { workingSet, loaded: workingSet.read().then(createCatalogue), written: Promise.resolve() };
  current.reconciled = catchUp(current);
}

export function closeWorklist(): void {
  current?.workingSet.close();
  current = undefined;
  useWorklist.setState({}, true);
}

/** The vault has it already. If this copy fails, the next sign-in mends it. */
export function rememberCase(record: Case): Promise<void> {
  return change((catalogue) => catalogue.put([summaryOf(record)]));
}

/** Call it once the host has discarded the case. */
export function forgetCase(caseId: string): Promise<void> {
  return change((catalogue) => catalogue.remove([caseId]));
}

/** The cases that match a name, a number or a date, as in the worklist's search. The latest changed come first. */
export async function findCases(query: string): Promise<CaseSummary[]> {
  await current?.reconciled;
  const matches = matcherOf(query);
  const summaries = useWorklist.getState().catalogue?.latestFirst() ?? [];
  return summaries.filter(({ terms }) => matches(terms));
}

host.subscribe((event) => {
  if (event.kind === 'case-changed') void rememberCase(event.record);
});

async function change(edit: (catalogue: Catalogue) => void): Promise<void> {
  const attachment = current;
  if (!attachment) return;
  edit(await attachment.loaded);
  await publish(attachment, {});
}

async function catchUp(attachment: Attachment): Promise<void> {
  const catalogue = await attachment.loaded;
  const outcome = await reconcile(catalogue, host, {
    onProgress: (progress) => publish(attachment, { catalogue, progress }),
    isWanted: () => attachment === current,
  });
  await publish(attachment, { catalogue, progress: undefined, outcome });
}

/** Shows what has changed, and stores it. Work that outlives its sign-in does neither. */
async function publish(attachment: Attachment, news: Worklist): Promise<void> {
  if (attachment !== current) return;
  useWorklist.setState(news);
  attachment.written = attachment.written
    .then(async () => {
      const pages = (await attachment.loaded).takeChangedPages();
      if (pages.size > 0) await attachment.workingSet.write(pages);
    })
    .catch(() => {
      if (attachment === current) useWorklist.setState({ isUnstored: true });
    });
  await attachment.written;
}
