// What each operation records.

import type { AuditAction } from '../../../core/audit/actions.ts';
import type { Act } from '../../../core/audit/entries.ts';
import { latestPacket, type Case } from '../../../core/cases/case.ts';
import type { Flat } from '../../../core/cases/draft.ts';
import type { Directory } from '../../../core/contract/accounts.ts';
import type { Sequence } from '../../../core/contract/numbers.ts';
import type { AnswerOf, Operation, RequestOf } from '../../../core/host.ts';
import { agencyIdentifier } from '../../../core/station/partners/partner.ts';
import { actsOfBuild, actsOfSave, type Noted } from './case-acts.ts';

type Particulars = Omit<Noted, 'action' | 'refusal'>;

/** Only a call that succeeded is described, since the request of any other may hold anything. */
export type Rule<Request, Answer> =
  /** One entry, also when the call is refused. The case is taken from the request. */
  | { readonly action: AuditAction; readonly describe?: (request: Request, answer: Answer) => Particulars }
  /** Any number of entries, and a refusal only if it was for want of a right. */
  | { readonly acts: (request: Request, answer: Answer) => Noted[] };

const SILENT = { acts: (): Act[] => [] };

/** A case's prints and documents are asked for piece by piece. */
const PART_OF_A_VIEW = {
  acts: ({ caseId }: { caseId: string }): Noted[] => [{ action: 'view-case', once: caseId }],
};

const ofFlat = (_request: unknown, { position, imageId, equipment }: Flat): Particulars => ({
  details: { position, image: imageId, scanner: equipment?.serialNumber },
});

const ofPacket = (_request: unknown, record: Case): Particulars => ({ tcn: latestPacket(record)?.tcn });

const ofAccount = ({ accountId }: { accountId: string }, { accounts }: Directory): Particulars => ({
  details: { name: accounts.find(({ id }) => id === accountId)?.name },
});

const ofTables = (_request: unknown, { inForce }: AnswerOf<'readTables'>): Particulars => ({
  details: { version: inForce },
});

const spanOf = ({ first, last, used }: Sequence): string => `${first}–${last} (${used})`;

export const AUDIT_RULES: { readonly [O in Operation]: Rule<RequestOf<O>, AnswerOf<O>> } = {
  readState: SILENT,
  setUp: { action: 'set-up' },
  signIn: { action: 'sign-in' },
  signOut: { action: 'sign-out' },
  noteActivity: SILENT,
  lock: { action: 'lock' },
  unlock: { action: 'unlock' },
  saveSettings: {
    action: 'save-settings',
    describe: (_request, { agency, destination }) => ({ details: { agency, destination } }),
  },

  readDirectory: SILENT,
  createAccount: {
    action: 'create-account',
    describe: ({ name, roles }) => ({ details: { name, roles: roles.join(', ') } }),
  },
  editAccount: {
    action: 'edit-account',
    describe: ({ name, roles, isDisabled }) => ({
      details: { name, roles: roles.join(', '), state: isDisabled ? 'disabled' : 'enabled' },
    }),
  },
  unlockAccount: { action: 'unlock-account', describe: ofAccount },
  resetPassword: { action: 'reset-password', describe: ofAccount },
  changePassword: { action: 'change-password' },
  saveAgency: { action: 'save-agency', describe: ({ name }) => ({ details: { name } }) },
  renewRecoveryKey: { action: 'renew-recovery-key' },
  recoverAccount: { action: 'recover-account' },

  readBackups: SILENT,
  createBackup: {
    action: 'backup',
    describe: (_request, { path, cases }) => ({ details: { file: path, cases } }),
  },
  cancelBackup: SILENT,
  scheduleBackups: {
    action: 'schedule-backups',
    describe: ({ schedule }) => ({
      details: { folder: schedule?.folder, state: schedule ? 'enabled' : 'disabled' },
    }),
  },
  restoreBackup: { action: 'restore-backup' },
  readRestoreProgress: SILENT,
  cancelRestore: SILENT,

  readNumbers: SILENT,
  numberWarnings: SILENT,
  saveNumbers: {
    action: 'save-numbers',
    describe: (_request, { agency, mode, tcn, dcn }) => ({
      details: { agency, series: mode, tcns: spanOf(tcn), dcns: spanOf(dcn) },
    }),
  },
  confirmNumbers: { action: 'confirm-numbers' },

  readTables: SILENT,
  exportTables: SILENT,
  previewTables: SILENT,
  installTables: { action: 'install-tables', describe: ofTables },
  switchTables: { action: 'switch-tables', describe: ofTables },

  readRetention: SILENT,
  previewRetention: SILENT,
  saveRetention: { action: 'save-retention' },
  runRetention: {
    action: 'run-retention',
    describe: (_request, { removed, archive }) => ({ details: { cases: removed.length, file: archive } }),
  },
  readRetentionProgress: SILENT,
  cancelRetention: SILENT,
  readArchiveProgress: SILENT,
  cancelRestoreArchive: SILENT,
  restoreArchive: {
    action: 'restore-archive',
    describe: ({ path }, { restored }) => ({ details: { file: path, cases: restored } }),
  },

  listCases: SILENT,
  readCases: SILENT,
  readOperatorNames: SILENT,
  noteView: { action: 'view-case' },
  readImage: PART_OF_A_VIEW,
  readPacket: PART_OF_A_VIEW,
  readKnownFile: {
    acts: (_request, { enrolments }) =>
      enrolments.map(({ caseId }) => ({ action: 'view-case', caseId, once: caseId })),
  },
  copyPacket: PART_OF_A_VIEW,
  readReply: PART_OF_A_VIEW,
  saveDraft: { acts: (_request, record) => actsOfSave(record) },
  discardDraft: { action: 'discard-draft' },

  captureFlat: { action: 'capture', describe: ofFlat },
  importFlat: { action: 'import-image', describe: ofFlat },
  cutCard: { action: 'import-card', describe: ofFlat },
  scoreBox: SILENT,
  openCard: SILENT,
  turnCard: SILENT,
  closeCard: SILENT,
  listDevices: SILENT,
  testCapture: SILENT,
  nextPreview: SILENT,
  triggerCapture: SILENT,
  cancelCapture: SILENT,

  buildPacket: { acts: ({ supervisor }, record) => actsOfBuild(record, supervisor?.username) },
  recallPacket: { action: 'recall', describe: ofPacket },
  requeuePacket: { action: 'requeue', describe: ofPacket },
  reopenCase: { action: 'reopen', describe: ofPacket },
  abandonCase: { action: 'abandon', describe: ofPacket },
  markReviewed: { action: 'review', describe: ofPacket },
  exportPacket: { action: 'export-packet', describe: (_request, { tcn }) => ({ tcn }) },
  importReply: {
    action: 'import-reply',
    describe: (_request, filing) => (filing.outcome === 'tray' ? {} : { caseId: filing.caseId }),
  },
  readOutbox: SILENT,
  exchangeNow: SILENT,
  listTray: SILENT,
  readTrayItem: { action: 'view-tray-item', describe: ({ id }) => ({ details: { item: id } }) },
  attachTrayItem: { action: 'attach-reply', describe: ({ id, tcn }) => ({ tcn, details: { item: id } }) },
  removeTrayItem: { action: 'remove-tray-item', describe: ({ id }) => ({ details: { item: id } }) },

  listRequestPartners: SILENT,
  readRequestQuota: SILENT,
  readRequestImage: PART_OF_A_VIEW,
  importRequestImage: {
    action: 'import-image',
    describe: (_request, { imageId }) => ({ details: { image: imageId } }),
  },
  copyEnrolmentPrint: {
    action: 'import-image',
    describe: ({ fromCaseId }, { imageId }) => ({ details: { image: imageId, source: fromCaseId } }),
  },

  listPartners: SILENT,
  savePartner: {
    action: 'save-partner',
    describe: ({ partner: { id, name, profile, address } }, { partners }) => {
      const certificate = partners.find((each) => each.id === id)?.certificate?.fingerprint;
      return { details: { partner: name, item: id, profile, address, certificate } };
    },
  },
  removePartner: {
    action: 'remove-partner',
    describe: ({ partnerId }) => ({ details: { item: partnerId } }),
  },
  saveOwnAgency: {
    action: 'save-own-agency',
    describe: (_request, { own }) => ({
      details: { agency: agencyIdentifier(own), certificate: own.certificate?.fingerprint },
    }),
  },

  // The file is the operator's own, and none of the station's data.
  decodePicture: SILENT,
  pictureAsFlat: SILENT,

  readTransport: SILENT,
  saveTransport: {
    action: 'save-transport',
    describe: ({ settings }) => ({ details: { by: settings.kind } }),
  },
  testTransport: { action: 'test-transport' },
  cancelTransportTest: SILENT,

  notePrint: { action: 'print', describe: ({ tcn, sheet }) => ({ tcn, details: { sheet } }) },
  noteExport: { action: 'export-file', describe: ({ fileName }) => ({ details: { file: fileName } }) },
  readAudit: { action: 'view-audit', describe: () => ({ once: 'audit' }) },
  verifyAudit: {
    action: 'verify-audit',
    describe: (_request, { faults }) => ({ details: { faults: faults.length } }),
  },
  readAuditProgress: SILENT,
  cancelVerifyAudit: SILENT,

  startTraining: SILENT,
  readTraining: SILENT,
  beginExercise: SILENT,
  abandonExercise: SILENT,
  forceReply: SILENT,
  cutNetwork: SILENT,
  resetTraining: SILENT,
};
