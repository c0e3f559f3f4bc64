import { randomUUID } from 'node:crypto';
import { CASE_TYPES } from '../../../../core/case-types.ts';
import { addRequestImage, newRequest } from '../../../../core/cases/request.ts';
import { crop } from '../../../../core/imaging/image.ts';
import type { PartnerDetails } from '../../../../core/station/partners/partner.ts';
import { rsaIdentity } from '../../../services/transport/certificates.ts';
import { synthesiseFlat } from '../../../support/flats.ts';
import { greyPng } from '../../../support/images.ts';
import { valueOf } from '../../../support/results.ts';
import { hire } from '../access/staff.ts';
import { administrator } from '../harness.ts';
import { replyPacket, type Values } from '../outbox/reply-packet.ts';
import { submittingStation, fakeLink } from '../outbox/submitting-station.ts';

const { certificate } = rsaIdentity('Vienna', 2048);

export const thumbs = synthesiseFlat({ person: 1, position: 15 }).image;
export const print = greyPng(
  crop(thumbs, { left: 0, right: thumbs.width >> 1, top: 0, bottom: thumbs.height }),
);

export function partnerReply(tcr: string, type: string, details: Values, from = 'FR/LYON') {
  return replyPacket({ 2: [['0200']], 4: [[type]], 8: [[from]], 9: [['0200000004H']], 10: [[tcr]] }, details);
}

/** A station with two Interpol partners and a Prüm one, at which a liaison officer who also enrols is signed in. */
export async function liaison(quotas: PartnerDetails['quotas'] = {}) {
  const link = fakeLink();
  const station = await submittingStation(link);
  const { host, session } = station;
  valueOf(await host.saveAgency({ ...session.agency, transactions: [...CASE_TYPES] }));
  valueOf(await host.saveOwnAgency({ country: 'CA', agency: 'OTTAWA' }));
  for (const [country, agency] of [
    ['FR', 'LYON'],
    ['NL', 'ZOETERMEER'],
  ] as const) {
    const address = `${country}@partner.example`;
    const partner = {
      id: randomUUID(),
      name: agency,
      country,
      agency,
      address,
      quotas,
      allowsPlainMail: true,
    };
    valueOf(await host.savePartner({ partner: { ...partner, profile: 'interpol', suite: 'standard' } }));
  }
  const vienna = {
    id: randomUUID(),
    name: 'Österreich',
    country: 'AT',
    agency: 'WIEN',
    address: 'at@partner.example',
  };
  valueOf(
    await host.savePartner({
      partner: { ...vienna, profile: 'pruem', suite: 'standard', allowsPlainMail: false, quotas },
      certificate,
    }),
  );
  const officer = await hire(host, 'alex', ['liaison-officer', 'enrolment-officer']);
  valueOf(await host.signIn(officer));
  const partners = valueOf(await host.listRequestPartners());
  const [lyon, pruem, zoetermeer] = [partners[0]!, partners[1]!, partners[2]!];

  async function compose(partner = lyon) {
    const caseId = randomUUID();
    const role = { record: 4, position: 1, impression: 0 };
    const image = valueOf(
      await host.importRequestImage({ caseId, profile: 'interpol', type: 'CPS', ...role, file: print }),
    );
    const fields = { NAM: [['Secret/Ana']], CNO: [['CA/NOT-ASKED']] };
    const draft = addRequestImage(image)({ ...newRequest(partner, 'CPS'), fields });
    valueOf(await host.saveDraft({ caseId, draft }));
    return { caseId, draft };
  }

  const request = async (partner = lyon) => station.build((await compose(partner)).caseId);
  const asAdministrator = async () => valueOf(await host.signIn(administrator));
  const trayCodes = async () => valueOf(await host.listTray()).map(({ problem }) => problem.code);
  return { ...station, link, officer, lyon, pruem, zoetermeer, compose, request, asAdministrator, trayCodes };
}
