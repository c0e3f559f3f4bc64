import { partOf } from '../../rules/define.ts';
import { transactionRule, type FieldValues, type RecordRule } from '../../rules/profile.ts';
import type { ImageSlot, PartnerProfile } from '../partner.ts';
import { assemble } from './assemble.ts';
import { FINGERS, OTHER_IMAGES } from './image-records.ts';
import { interpol } from './profile.ts';
import { readReply } from './replies.ts';
import * as tables from './tables.ts';

const ROUTING = ['DAI', 'ORI', 'PRY'];
const PRINT_REFERENCES = ['CRN', 'ORN', 'MN1'];
const MARK_REFERENCES = ['CNO', 'SQN', 'MID'];
const PERSON = ['NAM', 'MNA', 'AKA', 'DOB', 'SEX', 'POB', 'NAT', 'PSP'];
const OFFENCE = ['OTY', 'DOO', 'GAC'];
const PRINTS = [...PRINT_REFERENCES, 'FIB', 'DPR', 'RFP', ...PERSON, 'INF'];
const MARK = [...MARK_REFERENCES, 'DPR', ...OFFENCE, 'INF'];

/** INT-I allows nearly any field anywhere. A form asks for those that the transaction is about. */
const ASKED: Readonly<Record<string, readonly string[]>> = {
  IRQ: [...PRINT_REFERENCES, ...MARK_REFERENCES, 'INF'],
  IMR: ['TCR', ...PRINT_REFERENCES, ...MARK_REFERENCES],
  CPS: PRINTS,
  NPS: PRINTS,
  MPS: MARK,
  PMS: PRINTS,
  MMS: MARK,
  DBS: [...PERSON, ...OFFENCE, 'GSA', 'DSR', 'INF'],
  SRE: ['TCR', ...PRINT_REFERENCES, ...MARK_REFERENCES, 'INF'],
  USA: MARK,
  USR: [...MARK_REFERENCES, 'MN1'],
  ATP: PRINTS,
  SUP: [...PRINT_REFERENCES, 'DPR'],
  DFP: PRINT_REFERENCES,
  DIP: PRINT_REFERENCES,
  ERR: ['TCR', 'ERM'],
};

function typedFields(type: string): string[] {
  return [...ROUTING, ...(ASKED[type] ?? [])];
}

function choicesFor(
  type: string,
  record: number,
): Pick<ImageSlot, 'positions' | 'impressions' | 'compression'> {
  if (record === OTHER_IMAGES.type) {
    return { positions: tables.DESCRIPTIONS, impressions: tables.CATEGORIES, compression: 'wsq' };
  }
  if (record !== FINGERS.type) {
    const impressions = partOf(tables.REPRESENTATIONS, (code) => code === tables.BITMAP);
    return { positions: tables.SIGNERS, impressions, compression: 'none' };
  }
  const isMark = ASKED[type] === MARK;
  const isEither = transactionRule(interpol, type)?.isReply;
  const suits = (code: string): boolean =>
    isEither || Number(code) >= tables.FIRST_LATENT_IMPRESSION === isMark;
  return {
    positions: isMark ? tables.MARK_POSITIONS : tables.POSITIONS,
    impressions: partOf(tables.IMPRESSIONS, suits),
    compression: 'wsq',
  };
}

function imageSlots(type: string): ImageSlot[] {
  const slot = ({ type: record, min, max }: RecordRule): ImageSlot => ({
    record,
    min,
    max,
    needsMinutiae: false,
    ...choicesFor(type, record),
  });
  return (
    transactionRule(interpol, type)
      ?.records.filter((rule) => rule.type >= FINGERS.type)
      .map(slot) ?? []
  );
}

/** Nothing is disclosed that the form does not show, and nothing of a person goes with a mark. */
function fromEnrolment(type: string, { NAME, DOB = [], SEX = [], DPR = [] }: FieldValues): FieldValues {
  if (ASKED[type] === MARK) return {};
  const [surname = '', ...givenNames] = NAME?.[0]?.map((name) => name.trim()) ?? [];
  const NAM = [[surname && `${surname}/${givenNames.filter(Boolean).join('/')}`]];
  return Object.fromEntries(
    Object.entries({ NAM, DOB, SEX, DPR, FIB: [[tables.IMMIGRATION]] }).filter(
      ([mnemonic, value]) => typedFields(type).includes(mnemonic) && value.flat().some(Boolean),
    ),
  );
}

export const interpolPartner: PartnerProfile = {
  id: 'interpol',
  profile: interpol,
  requestTypes: interpol.transactions.filter(({ isReply }) => !isReply).map(({ type }) => type),
  // These change a collection, and INT-I has no transaction to confirm that.
  unansweredTypes: ['USA', 'USR', 'ATP', 'SUP', 'DFP', 'DIP'],
  allowsPlainMail: true,
  hasQuotas: false,
  listsCandidates: false,
  readReply,
  typedFields,
  imageSlots,
  fromEnrolment,
  assemble,
};
