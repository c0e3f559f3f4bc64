import { createHash } from 'node:crypto';
import { eventsOf } from '../../core/cases/case.ts';
import { ACCOUNT, type Booth } from '../crash/booth.ts';
import { valueOf } from '../support/results.ts';

/** A data folder in `data` and its backup, as base64 by path, with what the version that made them read there. */
export interface Fixture {
  at: string;
  files: Record<string, string>;
  backedUp: string[];
  contents: Awaited<ReturnType<typeof readContents>>;
}

const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

/** Signs in and reads everything. Throws at the first refusal. */
export async function readContents({ host, readAll }: Booth) {
  const { operator, settings } = valueOf(await host.signIn(ACCOUNT));
  const cases = (await readAll()).toSorted((one, other) => one.id.localeCompare(other.id));
  const attachments: Uint8Array[] = [];
  for (const record of cases) {
    const caseId = record.id;
    for (const { imageId } of record.draft.flats)
      attachments.push(valueOf(await host.readImage({ caseId, imageId })).wsq);
    for (const { tcn } of eventsOf(record, 'packet-built'))
      attachments.push(valueOf(await host.readPacket({ caseId, tcn })));
    for (const { replyId } of eventsOf(record, 'reply'))
      attachments.push(valueOf(await host.readReply({ caseId, replyId })));
  }
  const tray = valueOf(await host.listTray());
  for (const { id, problem } of tray) {
    if (problem.code.startsWith('station.')) throw new Error(problem.code);
    attachments.push(valueOf(await host.readTrayItem({ id })));
  }
  return {
    operator,
    settings,
    cases,
    tray,
    attachments: attachments.map(digest),
    queued: valueOf(await host.readOutbox()).queued,
    directory: valueOf(await host.readDirectory()),
    transport: valueOf(await host.readTransport()),
    numbers: valueOf(await host.readNumbers({})),
    tables: valueOf(await host.readTables()),
    retention: valueOf(await host.readRetention()).policy,
    backups: valueOf(await host.readBackups()),
    auditFaults: valueOf(await host.verifyAudit()).faults,
  };
}
