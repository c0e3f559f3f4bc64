// Who sends a submission (2.8931), who took its prints (2.8938), and when (2.8038). What an officer types wins.

import { traitsOf } from '../../case-types.ts';
import { dashedDate, localDate } from '../../dates.ts';
import { FIELDS } from '../../profiles/rcmp/type-2-fields.ts';
import { errorAt, type Finding, placeOf } from '../../rules/finding.ts';
import { normaliseLine } from '../../rules/normalise.ts';
import { textIn } from '../../rules/profile.ts';
import type { Draft } from '../draft.ts';
import { currentFlats } from './flats.ts';

export const ATTRIBUTED = ['NFT', 'NOTF', 'DPR'];

/** Whether a field still holds what the station put there. */
function isAutomatic(draft: Draft, mnemonic: string): boolean {
  return draft.automatic?.[mnemonic] === textIn(draft.fields, mnemonic);
}

/** All who took the prints in use, or the last of them if their names do not fit. */
function takersOf(draft: Draft, sender: string): string | undefined {
  const flats = currentFlats(draft);
  if (flats.length === 0) return sender;
  const takings = flats.flatMap(({ taken }) => taken ?? []).sort((a, b) => a.at.localeCompare(b.at));
  const names = [...new Set(takings.map(({ by }) => by))];
  const all = names.join(', ');
  return all && normaliseLine(all).length <= FIELDS.NOTF.items[0]!.max ? all : takings.at(-1)?.by;
}

/** A file or a card does not say when it was made. */
export function hasUndatedPrints(draft: Draft): boolean {
  return currentFlats(draft).some(({ equipment }) => !equipment);
}

function dateOfPrints(draft: Draft, now: Date): string | undefined {
  if (hasUndatedPrints(draft)) return '';
  const flats = currentFlats(draft);
  const last = flats
    .flatMap(({ taken }) => taken?.at ?? [])
    .sort()
    .at(-1);
  if (flats.length > 0 && !last) return undefined;
  return dashedDate(localDate(last ? new Date(last) : now));
}

/** Brings up to date each field that the station filled in. 0.1.0 kept no record of who took a flat, so that stays. */
export function attributed(draft: Draft, sender: string, now: Date): Draft {
  const current = { NFT: sender, NOTF: takersOf(draft, sender), DPR: dateOfPrints(draft, now) };
  const changes = Object.entries(current).flatMap(([mnemonic, value]): [string, string][] =>
    value !== undefined && isAutomatic(draft, mnemonic) ? [[mnemonic, value]] : [],
  );
  return {
    ...draft,
    fields: {
      ...draft.fields,
      ...Object.fromEntries(changes.map(([mnemonic, value]) => [mnemonic, [[value]]])),
    },
    automatic: { ...draft.automatic, ...Object.fromEntries(changes) },
  };
}

/** A typed date is that of the prints that it was typed for. */
export function withDateDropped(draft: Draft): Draft {
  if (!traitsOf(draft.type).enrols) return draft;
  return { ...draft, automatic: { ...draft.automatic, DPR: textIn(draft.fields, 'DPR') } };
}

/** Once every flat is the scanner's, the station knows the date best. */
export function datedByScanner(draft: Draft): Draft {
  return hasUndatedPrints(draft) ? draft : withDateDropped(draft);
}

export function missingDate(draft: Draft): Finding[] {
  const isMissing =
    traitsOf(draft.type).enrols &&
    currentFlats(draft).length > 0 &&
    textIn(draft.fields, 'DPR').trim() === '';
  return isMissing ? [errorAt(placeOf(FIELDS.DPR), 'draft.date-needed')] : [];
}
