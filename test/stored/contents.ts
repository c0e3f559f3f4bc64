import { createHash } from 'node:crypto';
import { eventsOf, type Case } from '../../core/cases/case.ts';
import type { Host } from '../../core/host.ts';
import { ACCOUNT, type TestStation } from '../crash/test-station.ts';
import { valueOf } from '../support/results.ts';

/** A data folder in `data`, a backup and an archive, as base64 by path, with what the version that made them read there. */
export interface Fixture {
  at: string;
  files: Record<string, string>;
  backedUp: Case[];
  archived: Case[];
  contents: Awaited<ReturnType<typeof readContents>>;
}

/** Of the station's second agency. */
export const LIAISON = { username: 'officer18', password: 'another practice phrase' };

const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

async function attachmentsOf(host: Host, record: Case) {
  const caseId = record.id;
  const attachments: Uint8Array[] = [];
  for (const { imageId } of record.draft.flats)
    attachments.push(valueOf(await host.readImage({ caseId, imageId })).wsq);
  for (const { imageId } of record.draft.request?.images ?? [])
    attachments.push(valueOf(await host.readRequestImage({ caseId, imageId })).prepared.data);
  for (const { tcn } of eventsOf(record, 'packet-built'))
    attachments.push(valueOf(await host.readPacket({ caseId, tcn })));
  for (const { replyId } of eventsOf(record, 'reply'))
    attachments.push(valueOf(await host.readReply({ caseId, replyId })));
  return attachments;
}

/** All that one sign-in shows of cases. */
async function readSession({ host, readAll }: TestStation, entering: ReturnType<Host['signIn']>) {
  const { operator, agency, settings } = valueOf(await entering);
  const cases = (await readAll()).toSorted((one, other) => one.id.localeCompare(other.id));
  const attachments: Uint8Array[] = [];
  const quotas: (number | null)[] = [];
  for (const record of cases) {
    attachments.push(...(await attachmentsOf(host, record)));
    if (record.draft.request) quotas.push(valueOf(await host.readRequestQuota({ caseId: record.id })));
  }
  const tray = valueOf(await host.listTray());
  for (const { id, problem } of tray) {
    if (problem.code.startsWith('station.')) throw new Error(problem.code);
    attachments.push(valueOf(await host.readTrayItem({ id })));
  }
  const { queued } = valueOf(await host.readOutbox());
  return { operator, agency, settings, cases, quotas, tray, queued, attachments: attachments.map(digest) };
}

/** Reads everything, and ends signed in to production. Throws at the first refusal. */
export async function readContents(testStation: TestStation) {
  const { host } = testStation;
  valueOf(await host.signOut());
  // In order: each line reads under the sign-in before it.
  return {
    training: await readSession(testStation, host.startTraining({ language: 'en' })),
    exercises: valueOf(await host.readTraining()),
    test: await readSession(testStation, host.signIn({ ...ACCOUNT, mode: 'test' })),
    testTransport: valueOf(await host.readTransport()),
    secondAgency: await readSession(testStation, host.signIn(LIAISON)),
    production: await readSession(testStation, host.signIn(ACCOUNT)),
    directory: valueOf(await host.readDirectory()),
    transport: valueOf(await host.readTransport()),
    partners: valueOf(await host.listPartners()),
    // Which day's DCNs are shown depends on the reader's time zone.
    tcns: valueOf(await host.readNumbers({})).series.map(({ agency, mode, tcn }) => ({ agency, mode, tcn })),
    tables: valueOf(await host.readTables()),
    retention: valueOf(await host.readRetention()),
    backups: valueOf(await host.readBackups()),
    auditFaults: valueOf(await host.verifyAudit()).faults,
    audit: valueOf(await host.readAudit({ filter: { category: 'sends' }, limit: 100 })).entries,
  };
}
