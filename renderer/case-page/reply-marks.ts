import type { TFunction } from 'i18next';
import { latestPacket, type Case } from '../../core/cases/case.ts';
import type { EventOf } from '../../core/cases/events.ts';
import { transactionRule, type Profile } from '../../core/rules/profile.ts';

/** A reply may be of a type that its profile does not list. */
export function typeName(t: TFunction, profile: Profile, type: string): string {
  const label = transactionRule(profile, type)?.label;
  return label ? `${t(label)} (${type})` : type;
}

/** Locale keys for why a reply does not decide its case. */
export function replyMarks(record: Case, { tcn, summary }: EventOf<'reply'>): string[] {
  return [
    ...(summary.isForeign ? ['case.foreign'] : []),
    ...(tcn === latestPacket(record)?.tcn ? [] : ['case.late']),
  ];
}
