// A station's working life, which leaves one of each thing that it stores.

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { CASE_TYPES } from '../../core/case-types.ts';
import { latestPacket } from '../../core/cases/case.ts';
import type { Draft } from '../../core/cases/draft.ts';
import { purgeWholeFile } from '../../core/cases/editing/amendment.ts';
import { newDraft } from '../../core/cases/editing/new-draft.ts';
import { addRequestImage, newRequest } from '../../core/cases/request.ts';
import { ok } from '../../core/result.ts';
import { oauthOf } from '../../core/station/transport/oauth.ts';
import { DEFAULT_TRANSPORT } from '../../core/station/transport/settings.ts';
import type { Services } from '../../electron/station/operations/context.ts';
import { transportOpener } from '../../electron/station/outbox/open-transport.ts';
import { centralFolder, writeMembership } from '../../services/central/membership.ts';
import type { PreparedFlat } from '../../services/imaging/prepare-flat.ts';
import type { Incoming, SendOutcome, Transport } from '../../services/transport/transport.ts';
import { ACCOUNT, openTestStation, replyBytes, SETTINGS } from '../crash/test-station.ts';
import { replyPacket, type Values } from '../electron/station/outbox/reply-packet.ts';
import { authority, identities, rsaIdentity } from '../services/transport/certificates.ts';
import { greyPng } from '../support/images.ts';
import { valueOf } from '../support/results.ts';
import { LIAISON } from './contents.ts';

const openTransport = transportOpener();

const TABLE_UPDATE = 'Version,Table,Code,English,French\n002,2.808,08,Dyed,Teints\n';
const problem = { code: 'transport.refused', params: { host: 'mail.example', reason: '550' } };

export async function beginScenario(root: string, thumbs: PreparedFlat, now: Services['now']) {
  let outcome: SendOutcome | undefined;
  const mailbox: Incoming[] = [];
  const link: Transport = {
    kind: 'mail',
    isShared: true,
    send: async () => outcome!,
    async collect(accept) {
      for (const item of mailbox.splice(0)) await accept(item);
      return ok(null);
    },
  };
  const testStation = await openTestStation(root, 'data', thumbs, {
    now,
    openTransport: async (mode, vault, editions) =>
      mode === 'production' ? outcome && link : openTransport(mode, vault, editions),
  });
  const { host } = testStation;

  async function exchange(ending: SendOutcome = { kind: 'sent' }) {
    outcome = ending;
    valueOf(await host.exchangeNow());
    outcome = undefined;
  }

  async function build(caseId: string) {
    return { caseId, ...latestPacket(valueOf(await host.buildPacket({ caseId })))! };
  }

  async function submit(draft: Draft, caseId = randomUUID()) {
    valueOf(await host.saveDraft({ caseId, draft }));
    return build(caseId);
  }

  function aboutFile(type: 'VER' | 'IMA' | 'IMP', fields: Draft['fields']): Draft {
    const blank = newDraft(type, { operator: ACCOUNT, settings: SETTINGS, language: 'en', now: now() });
    return purgeWholeFile({ ...blank, fields: { ...blank.fields, ...fields } });
  }

  async function receive(tcr: string, type: string, details: Values = {}, from = 'ON00001') {
    const file = replyPacket({ 4: [[type]], 8: [[from]], 9: [[type + tcr]], 10: [[tcr]] }, details);
    valueOf(await host.importReply({ file }));
  }

  /** Gives the file number. */
  async function enrol(surname: string) {
    const { tcn } = await build(await testStation.enrol(surname));
    await exchange();
    for (const type of ['ACKT', 'SRE'] as const)
      valueOf(await host.importReply({ file: replyBytes(tcn, type) }));
    return tcn.slice(1);
  }

  async function configure() {
    await testStation.setUp();
    const { mail } = DEFAULT_TRANSPORT;
    const withOAuth = {
      ...mail,
      clientName: 'station.example',
      mailbox: { ...mail.mailbox, signIn: 'oauth' as const },
      oauth: oauthOf(mail),
    };
    const secrets = { smtp: 'a practice secret', clientSecret: 'another practice secret' };
    valueOf(await host.saveTransport({ settings: { ...DEFAULT_TRANSPORT, mail: withOAuth }, secrets }));
    valueOf(await host.installTables({ file: Buffer.from(TABLE_UPDATE) }));
  }

  async function verify(fileNumber: string) {
    const caseId = randomUUID();
    const [flat] = (await testStation.draftFor('', await testStation.importThumbs(caseId))).flats;
    const doubted = { ...flat!, doubts: [{ code: 'check.not-compared' }], confirmed: ['check.not-compared'] };
    const draft = aboutFile('VER', { AFN: [['04', fileNumber]] });
    const { tcn } = await submit(
      { ...draft, flats: [doubted], practice: { person: 3, act: 'worn' } },
      caseId,
    );
    await exchange();
    await receive(tcn, 'SRV', { 8955: [['N']] });
    valueOf(await host.markReviewed({ caseId }));
  }

  async function amendAndPurge(fileNumber: string) {
    const IID = [[fileNumber]];
    const amendment = await submit(aboutFile('IMA', { IID, AMR: [['02']], RDA: [['2045-06-30']] }));
    const purge = await submit(aboutFile('IMP', { IID }));
    await exchange();
    await receive(amendment.tcn, 'IMAR');
    await receive(purge.tcn, 'IMPR');
  }

  /** One case that meets every setback, and mail that belongs to none. */
  async function meetSetbacks() {
    const { caseId } = await submit(aboutFile('IMP', { IID: [['100000000042']] }));
    await exchange({ kind: 'refused', problem });
    valueOf(await host.recallPacket({ caseId }));
    const { tcn } = await build(caseId);
    valueOf(await host.copyPacket({ caseId, tcn }));
    await exchange({ kind: 'unknown', problem });
    valueOf(await host.requeuePacket({ caseId }));
    valueOf(await host.exportPacket({ caseId }));
    await receive(tcn, 'ERRT', { 8060: [['20', 'no such file']] });
    valueOf(await host.reopenCase({ caseId, isDcnDuplicate: false }));
    valueOf(await host.abandonCase({ caseId }));
    await receive(tcn, 'ACKT', { 8964: [['100000000099']] });
    valueOf(await host.attachTrayItem({ id: valueOf(await host.listTray())[0]!.id, caseId, tcn }));

    await receive('0699999000001', 'SRE');
    mailbox.push({
      kind: 'unreadable',
      bytes: Buffer.from('Hello'),
      problem: { code: 'transport.no-packet' },
    });
    await exchange();
  }

  /** The server fails once, and then takes the packet. The station is left alone again, so that it calls nobody. */
  async function handOver() {
    const statuses = [503, 201];
    const server = createServer(identities.server, (request, response) => {
      const status = request.url!.startsWith('/v1/packets/') ? statuses.shift()! : 503;
      request.resume().on('end', () => response.writeHead(status).end());
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `https://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await submit(aboutFile('IMP', { IID: [['100000000045']] }));
    valueOf(await writeMembership(join(root, 'data'), { url, ca: authority, ...identities.station }));
    while (statuses.length > 0) await exchange();
    rmSync(centralFolder(join(root, 'data')), { recursive: true });
    server.close().closeAllConnections();
  }

  async function hireLiaison() {
    const agency = { id: randomUUID(), name: 'Harbour office', agency: 'NS54321', destination: 'ON00002' };
    const terms = { location: 'HALIFAX', transactions: [...CASE_TYPES], purgeNeedsSupervisor: true };
    valueOf(await host.saveAgency({ ...agency, ...terms }));
    const first = { ...LIAISON, password: 'a temporary phrase' };
    valueOf(
      await host.createAccount({
        ...first,
        name: 'Officer 18',
        roles: ['liaison-officer'],
        agencyId: agency.id,
      }),
    );
    valueOf(await host.signIn({ ...first, newPassword: LIAISON.password }));
  }

  async function askPartner() {
    const { certificate, privateKey } = rsaIdentity('Example', 2048);
    valueOf(await host.saveOwnAgency({ country: 'CA', agency: 'OTTAWA', certificate, privateKey }));
    const bureau = {
      id: randomUUID(),
      name: 'Lyon',
      country: 'FR',
      agency: 'LYON',
      address: 'fr@partner.example',
    };
    const terms = {
      profile: 'interpol',
      suite: 'standard',
      allowsPlainMail: false,
      quotas: { identified: 5 },
    } as const;
    valueOf(await host.savePartner({ partner: { ...bureau, ...terms }, certificate }));
    await hireLiaison();

    const [partner] = valueOf(await host.listRequestPartners());
    const caseId = randomUUID();
    const role = { profile: 'interpol', type: 'CPS', record: 4, position: 1, impression: 0 } as const;
    const image = valueOf(await host.importRequestImage({ caseId, ...role, file: greyPng(thumbs.image) }));
    const { tcn } = await submit(addRequestImage(image)(newRequest(partner!, 'CPS')), caseId);
    await exchange();
    await receive(tcn, 'SRE', { 64: [['CPS']] }, 'FR/LYON');
    valueOf(await host.signIn(ACCOUNT));
  }

  async function leaveUnfinished() {
    await submit(aboutFile('IMP', { IID: [['100000000043']] }));
    await testStation.enrol('DRAFT');
  }

  async function tryTheSimulator() {
    valueOf(await host.signIn({ ...ACCOUNT, mode: 'test' }));
    valueOf(await host.saveTransport({ settings: { ...DEFAULT_TRANSPORT, kind: 'simulator' }, secrets: {} }));
    await submit(aboutFile('IMP', { IID: [['100000000044']] }));
    await exchange();
  }

  /** One exercise is finished, and another begun. */
  async function train() {
    valueOf(await host.signOut());
    valueOf(await host.startTraining({ language: 'en' }));
    const { run } = valueOf(await host.beginExercise({ exercise: 'purge', trainee: 'Sam' }));
    await submit(aboutFile('IMP', { IID: [[run!.file!.fileNumber]] }));
    await exchange();
    valueOf(await host.readTraining());
    valueOf(await host.beginExercise({ exercise: 'amendment', trainee: 'Sam' }));
    valueOf(await host.signIn(ACCOUNT));
  }

  return {
    testStation,
    configure,
    enrol,
    verify,
    amendAndPurge,
    meetSetbacks,
    handOver,
    askPartner,
    leaveUnfinished,
    tryTheSimulator,
    train,
  };
}
