import type { TFunction } from 'i18next';
import { latestPacket, type Case } from '../../core/cases/case.ts';
import type { EventOf } from '../../core/cases/events.ts';

/** A reply may be of a type that the ICD does not list. */
export function typeName(t: TFunction, type: string): string {
  const name = t(`rcmp.types.${type}`, { defaultValue: '' });
  return name ? `${name} (${type})` : type;
}

/** Locale keys for why a reply does not decide its case. */
export function replyMarks(record: Case, { tcn, summary }: EventOf<'reply'>): string[] {
  return [
    ...(summary.isForeign ? ['case.foreign'] : []),
    ...(tcn === latestPacket(record)?.tcn ? [] : ['case.late']),
  ];
}
