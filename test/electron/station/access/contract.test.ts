import { describe, expect, it } from 'vitest';
import { OPERATIONS, type Operation } from '../../../../core/host.ts';
import { ROLES, type Role } from '../../../../core/station/roles.ts';
import type { Station } from '../../../../electron/station/station.ts';
import { valueOf } from '../../../support/results.ts';
import { signedIn } from '../harness.ts';
import { codeOf, hire } from './staff.ts';

const names = (list: string) => list.trim().split(/\s+/);

// Who may do what, stated apart from the host's own table. A new operation fails here until it is placed.
const ANYONE = names(`
  readState setUp signIn startTraining signOut lock unlock recoverAccount readReminders confirmRecoveryKey
  restoreBackup readRestoreProgress cancelRestore listFolderForRestore readCentral joinCentral contactCentral`);
const SIGNED_IN = names(`
  noteActivity changePassword listDevices testCapture nextPreview triggerCapture cancelCapture
  readOutbox exchangeNow noteExport numberWarnings readTables
  listPartners decodePicture readAccountReview confirmAccounts
  readTraining beginExercise abandonExercise forceReply cutNetwork resetTraining`);
const CASEWORK = names(`
  listCases readCases readOperatorNames saveDraft discardDraft readImage scoreBox readRequestImage
  buildPacket readPacket copyPacket recallPacket requeuePacket reopenCase abandonCase markReviewed
  exportPacket importReply readReply listTray readTrayItem removeTrayItem noteView notePrint lookUp`);
const RECOVERY = names('recoverCase readRecoveryProgress cancelRecovery');
const CAPTURE = names('importFlat captureFlat openCard turnCard cutCard closeCard');
const ENROLMENT = names('pictureAsFlat readKnownFile');
const OFFICERS = [...CASEWORK, ...CAPTURE, ...ENROLMENT];
const REQUESTS = names('listRequestPartners readRequestQuota importRequestImage copyEnrolmentPrint');
const SUPERVISION = names('attachTrayItem');
const AUDIT = names('readAudit verifyAudit readAuditProgress cancelVerifyAudit');
const SETTINGS = names('saveSettings readTransport saveTransport testTransport cancelTransportTest');
const ADMINISTRATION = names(`
  readDirectory createAccount editAccount unlockAccount resetPassword saveAgency renewRecoveryKey
  planKeyChange changeDataKey
  readBackups readBackupWarning createBackup cancelBackup scheduleBackups readNumbers saveNumbers confirmNumbers
  readRetention saveRetention previewRetention runRetention readRetentionProgress cancelRetention
  listFolder restoreArchive readArchiveProgress cancelRestoreArchive
  exportTables previewTables installTables switchTables savePartner removePartner saveOwnAgency`);

const IN_PRODUCTION: Record<Role, string[]> = {
  'enrolment-officer': OFFICERS,
  'border-officer': [...CASEWORK, ...CAPTURE],
  'liaison-officer': [...CASEWORK, ...REQUESTS],
  trainer: [],
  supervisor: [...OFFICERS, ...SUPERVISION, ...AUDIT],
  administrator: [...SETTINGS, ...ADMINISTRATION, ...AUDIT],
};

/** Rights are judged before a request's form, so a malformed one shows who is let in and changes nothing. */
async function admitted(station: Station, refusal: string) {
  const open: Operation[] = [];
  for (const operation of OPERATIONS) {
    const code = codeOf(await station.call(operation, 'malformed'));
    expect([refusal, 'host.bad-request'], operation).toContain(code);
    if (code !== refusal) open.push(operation);
  }
  return new Set(open);
}

describe('the whole contract', () => {
  it('is stated above, each operation once', () => {
    const stated = [
      ANYONE,
      SIGNED_IN,
      OFFICERS,
      RECOVERY,
      SUPERVISION,
      REQUESTS,
      AUDIT,
      SETTINGS,
      ADMINISTRATION,
    ].flat();
    expect(stated.sort()).toEqual([...OPERATIONS].sort());
  });

  it.each([
    ['signOut', 'host.signed-out'],
    ['lock', 'access.locked'],
  ] as const)('is shut after %s, but for the ways in', async (leave, refusal) => {
    const { host, station } = await signedIn();
    valueOf(await host[leave]());
    expect(await admitted(station, refusal)).toEqual(new Set(ANYONE));
  });

  it.each(ROLES)('gives %s that role’s part', async (role) => {
    const { host, station } = await signedIn();
    const operator = await hire(host, 'alex', [role]);
    for (const mode of ['production', 'test'] as const) {
      valueOf(await host.signIn({ ...operator, mode }));
      const own = role === 'trainer' && mode === 'test' ? OFFICERS : IN_PRODUCTION[role];
      expect(await admitted(station, 'host.forbidden')).toEqual(
        new Set([...ANYONE, ...SIGNED_IN, ...own, ...(own.length > 0 ? RECOVERY : [])]),
      );
    }
  });

  it('gives a trainee nothing of the real station', async () => {
    const { host, station } = await signedIn();
    await host.signOut();
    valueOf(await host.startTraining({ language: 'en' }));
    expect(await admitted(station, 'host.forbidden')).toEqual(
      new Set([...ANYONE, ...SIGNED_IN, ...OFFICERS, ...RECOVERY, ...SETTINGS]),
    );
  });
});
