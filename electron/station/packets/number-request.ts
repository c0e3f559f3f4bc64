import type { RequestDraft, RequestPartner } from '../../../core/cases/request.ts';
import {
  disclosedBy,
  reviewRequest,
  type RequestContext,
} from '../../../core/cases/review/review-request.ts';
import { textAt } from '../../../core/nist/transaction.ts';
import type { PartnerImage } from '../../../core/profiles/partner.ts';
import { quotaCategoryOf } from '../../../core/profiles/searches.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Mode } from '../../../core/station/modes.ts';
import { agencyIdentifier, type Agency, type Partner } from '../../../core/station/partners/partner.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';
import { takeSerial } from '../../../services/numbers/serials.ts';
import { quotaLeft, spendQuota } from '../../../services/partners/quotas.ts';
import { partnersIn } from '../../../services/partners/store.ts';
import { checkSource } from '../outbox/disclosure.ts';
import type { AttachmentStore } from '../vault/attachment-store.ts';
import type { CaseStore } from '../vault/case-store.ts';
import { loadRequestImage } from '../vault/request-images.ts';
import { accepted, type NumberedPacket } from './numbered-packet.ts';

interface RequestStores {
  readonly mode: Mode;
  readonly vault: SealedFolder;
  readonly cases: CaseStore;
  readonly attachments: AttachmentStore;
}

export function asRequestPartner(partner: Partner, own: Agency): RequestPartner {
  const { id, name, profile } = partner;
  return {
    id,
    name,
    profile,
    header: { DAI: [[agencyIdentifier(partner)]], ORI: [[agencyIdentifier(own)]] },
  };
}

async function partnerOf(
  vault: SealedFolder,
  { request }: RequestDraft,
): Promise<Result<{ partner: Partner; own: Agency }>> {
  const listed = await partnersIn(vault).list();
  if (!listed.ok) return listed;
  const { own, partners } = listed.value;
  const partner = partners.find(({ id }) => id === request.partnerId);
  return partner ? ok({ partner, own }) : fail('request.no-partner');
}

async function imagesOf(
  attachments: AttachmentStore,
  caseId: string,
  draft: RequestDraft,
): Promise<Result<Map<string, PartnerImage>>> {
  const images = new Map<string, PartnerImage>();
  for (const { imageId } of disclosedBy(draft).images) {
    const image = await loadRequestImage(attachments, { caseId, imageId });
    if (!image.ok) return image;
    images.set(imageId, image.value);
  }
  return ok(images);
}

/** What is not a search of either kind is counted under its own type. */
function categoryOf({ request }: RequestDraft): string {
  return quotaCategoryOf(request.type) ?? request.type;
}

/** Infinity where the partner has declared no limit. */
export async function quotaFor(vault: SealedFolder, draft: RequestDraft, now: Date): Promise<Result<number>> {
  const found = await partnerOf(vault, draft);
  return found.ok ? quotaLeft(vault, found.value.partner, categoryOf(draft), now) : found;
}

/** The quota is spent last, so that a request that is refused for anything else costs none. */
export async function numberRequest(
  dataDir: string,
  { mode, vault, cases, attachments }: RequestStores,
  caseId: string,
  draft: RequestDraft,
  now: Date,
): Promise<Result<NumberedPacket>> {
  const source = await checkSource(cases, draft);
  if (!source.ok) return source;
  const found = await partnerOf(vault, draft);
  if (!found.ok) return found;
  const stored = await imagesOf(attachments, caseId, draft);
  if (!stored.ok) return stored;
  const { partner, own } = found.value;
  const inputs: RequestContext = {
    partner: asRequestPartner(partner, own),
    imageOf: (imageId) => stored.value.get(imageId),
    now,
  };
  const unnumbered = accepted(reviewRequest(draft, inputs));
  if (!unnumbered.ok) return unnumbered;

  const serial = await takeSerial(dataDir, mode);
  if (!serial.ok) return serial;
  const transaction = accepted(reviewRequest(draft, { ...inputs, serial: serial.value }));
  if (!transaction.ok) return transaction;
  const spent = await spendQuota(vault, partner, categoryOf(draft), now);
  if (!spent.ok) return spent;

  const { fields, images } = disclosedBy(draft);
  const sentAt = (tag: string): string => textAt(transaction.value, tag)!;
  return ok({
    transaction: transaction.value,
    particulars: { tcn: sentAt('1.009'), partner: { id: partner.id, identifier: sentAt('1.007') } },
    draft: { ...draft, fields, request: { ...draft.request, partnerName: partner.name, images } },
  });
}
