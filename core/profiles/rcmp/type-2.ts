// Which Type-2 fields each transaction has, and when (ICD tables 5-2 to 5-12).

import { fieldNumberOf } from '../../nist/transaction.ts';
import { conditional, mandatory, optional, type FieldDefinition } from '../../rules/define.ts';
import type { Conditional, FieldRule } from '../../rules/profile.ts';
import { BIOGRAPHIC_AMENDMENT, RETENTION_AMENDMENT } from './tables.ts';
import type { TransactionType } from './transaction-types.ts';
import { FIELDS as F } from './type-2-fields.ts';

const FBI_SEARCH = { on: 'SFBI', is: ['Y'] };
const INTERNATIONAL_SEARCH = { on: 'ISR', is: ['Y'] };
const AMENDS_BIOGRAPHY = [{ on: 'AMR', is: [BIOGRAPHIC_AMENDMENT] }];
const AMENDS_RETENTION = [{ on: 'AMR', is: [RETENTION_AMENDMENT] }];

const FOR_FOREIGN_SEARCH: Conditional = {
  mandatoryWhen: { anyOf: [FBI_SEARCH, INTERNATIONAL_SEARCH], code: 'rcmp.foreign-search-requires' },
};
const FOR_INTERNATIONAL_SEARCH: Conditional = {
  mandatoryWhen: { anyOf: [INTERNATIONAL_SEARCH], code: 'rcmp.international-search-requires' },
};
const FOR_NON_WHITE: Conditional = {
  mandatoryWhen: { anyOf: [{ on: 'RACE', is: ['N'] }], code: 'rcmp.race-description-required' },
};
const ONLY_BIOGRAPHIC: Conditional = {
  forbiddenUnless: { anyOf: AMENDS_BIOGRAPHY, code: 'rcmp.biographic-amendment-only' },
};
const EXACTLY_BIOGRAPHIC: Conditional = {
  ...ONLY_BIOGRAPHIC,
  mandatoryWhen: { anyOf: AMENDS_BIOGRAPHY, code: 'rcmp.biographic-amendment-requires' },
};
const EXACTLY_RETENTION: Conditional = {
  mandatoryWhen: { anyOf: AMENDS_RETENTION, code: 'rcmp.retention-amendment-requires' },
  forbiddenUnless: { anyOf: AMENDS_RETENTION, code: 'rcmp.retention-amendment-only' },
};

function record(
  musts: FieldDefinition[],
  mays: FieldDefinition[] = [],
  others: FieldRule[] = [],
): FieldRule[] {
  return [...[F.LEN, F.IDC, F.NVN, ...musts].map(mandatory), ...mays.map(optional), ...others].sort(
    (a, b) => fieldNumberOf(a.tag) - fieldNumberOf(b.tag),
  );
}

/** Each lists its mandatory fields, then its optional ones, then those that depend on others. */
export const TYPE_2: Readonly<Record<TransactionType, FieldRule[]>> = {
  IMM: record(
    [F.DCN, F.NAME, F.SEX, F.LGF, F.RET, F.DOB, F.DPR, F.IMA, F.STV, F.NFT, F.NOTF, F.FPCL, F.IFIL, F.PCI],
    [F.OTN, F.SFBI, F.CIC, F.FOSS, F.ISR, F.FQO, F.CNON, F.REM, F.GCMS],
    [
      ...[F.HAI, F.EYE, F.HGT, F.WGT, F.FER, F.PLB].map((field) => conditional(field, FOR_FOREIGN_SEARCH)),
      ...[F.RACE, F.IRP, F.ICI].map((field) => conditional(field, FOR_INTERNATIONAL_SEARCH)),
      conditional(F.RTX, FOR_NON_WHITE),
      conditional(F.MFR),
    ],
  ),
  VER: record([{ ...F.LGF, futureUse: true }, F.IMA, F.NOTF, F.FPCL, F.AFN]),
  IMA: record(
    [F.LGF, F.STV, F.NFT, F.IID, F.AMR],
    [F.CIC, F.FOSS, F.REM, F.GCMS, F.POI],
    [
      ...[F.NAME, F.SEX, F.DCR, F.DOB].map((field) => conditional(field, EXACTLY_BIOGRAPHIC)),
      optional({ ...F.OTN, ...ONLY_BIOGRAPHIC }),
      conditional(F.RDA, EXACTLY_RETENTION),
    ],
  ),
  IMP: record([F.LGF, F.STV, F.NFT, F.IID], [F.DCR]),
  ACKT: record([], [F.DCN]),
  SRE: record([F.DCN, F.RRES], [F.NMG, F.ESD, F.ACN, F.CRS, F.CREF, F.IDI, F.IFIL, F.POI, F.RDA]),
  SRV: record([F.VSR, F.AFN]),
  IMAR: record([F.IID, F.EAD, F.AMR], [F.DCR, F.GCMS, F.POI, F.RDA]),
  IMPR: record([F.IID, F.EPD], [F.DCR]),
  ERRT: record([F.EMSG], [F.DCN, F.NMG, F.RRES]),
  ERRV: record([F.EMSG, F.AFN]),
};

/** A biographic amendment carries all of these, so one that it leaves out is cleared (ICD 3.2.1). */
export const BIOGRAPHIC = ['NAME', 'SEX', 'DOB', 'OTN', 'CIC', 'FOSS', 'GCMS'];
