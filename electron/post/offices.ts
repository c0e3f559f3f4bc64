// A mode's post office opens with its first shift, and works on until the station closes.

import { join } from 'node:path';
import { problem } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import type { Settings } from '../../core/station/settings.ts';
import type { Context, Shift } from '../station/context.ts';
import { fileProblem, isSystemError } from '../station/files.ts';
import { logPath } from '../station/log.ts';
import { attachmentStore } from '../station/vault/attachment-store.ts';
import { caseStore } from '../station/vault/case-store.ts';
import { sealedFolder } from '../station/vault/sealed-folder.ts';
import type { Desk } from './desk.ts';
import { openPostOffice, type PostOffice } from './office.ts';
import { openQueue } from './queue.ts';
import { registerIn } from './register.ts';
import { openTray } from './tray.ts';

export interface Posting {
  readonly office: PostOffice;
  /** Those of the last shift, for while nobody is signed in. */
  settings: Settings;
}

export async function postOfficeFor(
  context: Context,
  mode: Mode,
  vaultKey: Uint8Array,
  settings: Settings,
): Promise<PostOffice> {
  const existing = context.postings.get(mode);
  if (existing) return existing.office;

  const { turns, log, now, dataDir } = context;
  const vault = sealedFolder(join(dataDir, mode), vaultKey);
  const attending = (): Shift | undefined => (context.shift?.mode === mode ? context.shift : undefined);
  const desk: Desk = {
    vault,
    cases: caseStore(vault, context.caseIndexes[mode]),
    attachments: attachmentStore(vault),
    queue: await openQueue(vault),
    register: registerIn(vault),
    tray: await openTray(vault, now),
    turns,
    log,
    now,
    settings: () => (attending() ?? posting).settings,
    tell: (event) => attending() && context.tell(event),
  };
  const office = openPostOffice(desk, {
    openTransport: () => context.openTransport(mode, vault),
    explain(error) {
      log('posting', error);
      return isSystemError(error)
        ? fileProblem(error)
        : problem('host.unexpected', { path: logPath(dataDir) });
    },
  });
  const posting: Posting = { office, settings };
  context.postings.set(mode, posting);
  return office;
}

/** Also for emptying a mode's vault: its next shift opens a new office. */
export async function closePostOffice({ postings }: Context, mode: Mode): Promise<void> {
  const posting = postings.get(mode);
  postings.delete(mode);
  await posting?.office.close();
}
