import { z } from 'zod';
import type { PartnerList } from '../../core/contract/partners.ts';
import { ok, type Result } from '../../core/result.ts';
import { agencySchema, partnerSchema } from '../../core/station/partners/partner.ts';
import { sealedDocument } from '../disk/sealed-document.ts';
import type { SealedFolder } from '../disk/sealed-folder.ts';
import { summarise } from './certificates.ts';

/** Certificates and the key are PEM, or blank. */
const schema = z.object({
  own: agencySchema.extend({ certificate: z.string(), privateKey: z.string() }),
  partners: z.array(partnerSchema.extend({ certificate: z.string() })),
});

/** It holds the station's private key, so it stays in the host. */
export type Directory = z.infer<typeof schema>;
export type StoredPartner = Directory['partners'][number];

export const NO_PARTNERS: Directory = {
  own: { country: '', agency: '', certificate: '', privateKey: '' },
  partners: [],
};

interface PartnerStore {
  list(): Promise<Result<PartnerList>>;
  read(): Promise<Result<Directory>>;
  change(edit: (directory: Directory) => Result<Directory>): Promise<Result<PartnerList>>;
}

function listOf(directory: Result<Directory>): Result<PartnerList> {
  if (!directory.ok) return directory;
  const { own, partners } = directory.value;
  const summary = (pem: string): Pick<PartnerList['own'], 'certificate'> =>
    pem ? { certificate: summarise(pem) } : {};
  return ok({
    own: { country: own.country, agency: own.agency, ...summary(own.certificate) },
    partners: partners.map(({ certificate, ...details }) => Object.assign(details, summary(certificate))),
  });
}

/** Each mode has a vault of its own, and so partners of its own. */
export function partnersIn(vault: SealedFolder): PartnerStore {
  const document = sealedDocument(vault, 'partners', schema, () => NO_PARTNERS);
  return {
    list: async () => listOf(await document.read()),
    read: () => document.read(),
    change: async (edit) => listOf(await document.change(edit)),
  };
}
