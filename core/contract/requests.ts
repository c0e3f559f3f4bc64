import type { ImageRole, RequestImage } from '../cases/draft.ts';
import type { RequestPartner } from '../cases/request.ts';
import type { GreyImage } from '../imaging/image.ts';
import type { PartnerImage, PartnerProfileId } from '../profiles/partner.ts';
import type { ImageRef } from './images.ts';
import { operation } from './operation.ts';

/** Where an image is to go. The case need not have been saved yet. */
export interface ImageDestination {
  readonly caseId: string;
  readonly profile: PartnerProfileId;
  /** 1.004 */
  readonly type: string;
}

/** A request is saved with `saveDraft`, sent with `buildPacket`, and followed like any other case. */
export const REQUEST_OPERATIONS = {
  /** The partners whose profile the operator's agency has enabled. */
  listRequestPartners: operation<void, RequestPartner[]>(),
  /** How many more requests like this saved draft its partner takes today. Null where there is no limit. */
  readRequestQuota: operation<{ caseId: string }, number | null>(),
  /** Prepares an image for its slot, and keeps it in the vault. */
  importRequestImage: operation<ImageDestination & ImageRole & { file: Uint8Array }, RequestImage>(),
  /** The same for one of an enrolment's prints. `printsOnOffer` says which there are. */
  copyEnrolmentPrint: operation<ImageDestination & ImageRole & { fromCaseId: string }, RequestImage>(),
  /** The image as it will be sent, for `reviewRequest`, and the pixels that the partner will get from it. */
  readRequestImage: operation<ImageRef, { prepared: PartnerImage; image: GreyImage }>(),
};
