// A mode's post office opens with its first shift, and works on until the station closes.

import type { DialogueEvent } from '../../../core/contract/dialogue.ts';
import type { Mode } from '../../../core/station/modes.ts';
import type { Settings } from '../../../core/station/settings.ts';
import { isAllowed, isOwn, outboxFor } from '../access/rights.ts';
import { readOperatorNames } from '../access/station-data.ts';
import { actOfEvent } from '../audit/case-acts.ts';
import { witnessFor } from '../audit/witness.ts';
import { explainFault } from '../jobs/fault-log.ts';
import type { Desk } from '../outbox/mode-store.ts';
import { registerIn } from '../outbox/number-index.ts';
import { openPostOffice, type PostOffice } from '../outbox/outbox.ts';
import { openQueue } from '../outbox/queue.ts';
import { openTray } from '../outbox/tray.ts';
import { attachmentStore } from '../vault/attachment-store.ts';
import { caseStore } from '../vault/case-store.ts';
import { enrolmentList, type EnrolmentList } from '../vault/enrolment-list.ts';
import { linkedCases, type LinkedCases } from '../vault/linked-cases.ts';
import { vaultOf } from '../vault/mode-vault.ts';
import { openOwners, type Owners } from '../vault/owners.ts';
import type { Context, Shift } from './context.ts';

export interface Posting {
  readonly office: PostOffice;
  readonly owners: Owners;
  readonly cases: LinkedCases;
  readonly enrolments: EnrolmentList;
  /** Those of the last shift, for while nobody is signed in. */
  settings: Settings;
}

function asSeenIn(shift: Shift, event: DialogueEvent): DialogueEvent | undefined {
  if (event.kind === 'outbox-changed') return { ...event, state: outboxFor(shift, event.state) };
  return isAllowed(shift, { access: 'view-cases' }) && isOwn(shift, event.record.id) ? event : undefined;
}

function caseWitness(context: Context, mode: Mode, dataKey: Uint8Array): Desk['witness'] {
  if (mode === 'training') return undefined;
  const witness = witnessFor(context, dataKey);
  return async (caseId, event) => {
    const act = actOfEvent(event);
    if (act) await witness({ ...act, caseId, mode });
  };
}

export async function postOfficeFor(
  context: Context,
  mode: Mode,
  dataKey: Uint8Array,
  settings: Settings,
): Promise<Posting> {
  const existing = context.postings.get(mode);
  if (existing) return existing;

  const { turns, log, now, dataDir } = context;
  const vault = vaultOf(dataDir, mode, dataKey);
  const owners = await openOwners(vault);
  const index = context.caseIndexes[mode];
  const names = mode === 'training' ? undefined : await readOperatorNames(context, dataKey);
  const stored = caseStore(vault, index, names?.ok ? names.value : {});
  const enrolments = enrolmentList(stored, index, owners);
  const cases = linkedCases(stored, enrolments, owners);
  const attending = (): Shift | undefined => (context.shift?.mode === mode ? context.shift : undefined);
  const desk: Desk = {
    vault,
    cases,
    attachments: attachmentStore(vault),
    queue: await openQueue(vault),
    register: registerIn(vault),
    tray: await openTray(vault, now),
    turns,
    log,
    now,
    witness: caseWitness(context, mode, dataKey),
    settings: () => (attending() ?? posting).settings,
    tell: (event) => {
      const shift = attending();
      const seen = shift && asSeenIn(shift, event);
      if (seen) context.tell(seen);
    },
  };
  const office = openPostOffice(desk, {
    openTransport: () => context.openTransport(mode, vault),
    explain(error) {
      log('posting', error);
      return explainFault(error, dataDir);
    },
  });
  const posting: Posting = { office, owners, cases, enrolments, settings };
  context.postings.set(mode, posting);
  return posting;
}

/** Also for emptying a mode's vault: its next shift opens a new office. */
export async function closePostOffice({ postings, shift }: Context, mode: Mode): Promise<void> {
  const posting = postings.get(mode);
  postings.delete(mode);
  // A station closes without ending its shift.
  await Promise.all([
    posting?.office.close(),
    shift?.mode === mode ? shift.earlierPrints.close() : undefined,
  ]);
}
