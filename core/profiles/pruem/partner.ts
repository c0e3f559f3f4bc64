import { transactionRule, type CodeTable } from '../../rules/profile.ts';
import type { ImageSlot, PartnerProfile } from '../partner.ts';
import { assemble, captureDateRules } from './assemble.ts';
import { maxImageSize } from './limits.ts';
import { pruem } from './profile.ts';
import { replyOutcome } from './replies.ts';
import {
  FINGER_POSITIONS,
  LATENT_IMPRESSIONS,
  LATENT_POSITIONS,
  PALM_IMPRESSIONS,
  PALM_POSITIONS,
  PRINT_IMPRESSIONS,
  REQUEST_TYPES,
} from './tables.ts';

const CHOICES: Readonly<Record<number, { positions: CodeTable; impressions: CodeTable }>> = {
  4: { positions: FINGER_POSITIONS, impressions: PRINT_IMPRESSIONS },
  13: { positions: LATENT_POSITIONS, impressions: LATENT_IMPRESSIONS },
  15: { positions: PALM_POSITIONS, impressions: PALM_IMPRESSIONS },
};

const DERIVED = ['LEN', 'IDC', 'SYS'];

function typedFields(type: string): string[] {
  const rule = transactionRule(pruem, type);
  if (!rule) return [];
  const text = rule.records.find((record) => record.type === 2)?.fields ?? [];
  const typed = text.map(({ mnemonic }) => mnemonic).filter((mnemonic) => !DERIVED.includes(mnemonic));
  return ['DAI', 'ORI', 'PRY', ...(rule.isReply ? ['TCR'] : []), ...typed];
}

/** One latent to a request, since 2.009 names only one. */
function imageSlots(type: string): ImageSlot[] {
  return (transactionRule(pruem, type)?.records ?? []).flatMap(({ type: record, min, max }): ImageSlot[] => {
    const choices = CHOICES[record];
    const isLatent = record === 13;
    const needsMinutiae = isLatent && REQUEST_TYPES.includes(type);
    const date = captureDateRules(type).find(({ tag }) => parseInt(tag, 10) === record);
    return choices
      ? [{ record, min, max: isLatent ? 1 : max, ...choices, compression: 'wsq', needsMinutiae, date }]
      : [];
  });
}

export const pruemPartner: PartnerProfile = {
  id: 'pruem',
  profile: pruem,
  requestTypes: REQUEST_TYPES,
  unansweredTypes: [],
  allowsPlainMail: false,
  hasQuotas: true,
  listsCandidates: true,
  readReply: replyOutcome,
  maxImageSize,
  typedFields,
  imageSlots,
  // A search carries a criminal or case reference and nothing about the person. An enrolment has no such reference.
  fromEnrolment: () => ({}),
  assemble,
};
