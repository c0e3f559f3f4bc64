import type { Problem } from '../result.ts';
import type { Finding, Place } from './finding.ts';
import { labelOf } from './labels.ts';
import type { Profile } from './profile.ts';

/** Gives messages in one language. */
export interface Localiser {
  text(code: string, params?: Problem['params']): string;
}

/** Such as "Missing fingerprint reason (MFR), entry 2, Date". A form shows this by where the message stands. */
export function namePlace(place: Place, profile: Profile, localiser: Localiser): string {
  const { mnemonic, occurrence, position, finger } = place;
  const { field, item } = labelOf(profile, place);
  return [
    field && `${localiser.text(field)}${mnemonic ? ` (${mnemonic})` : ''}`,
    occurrence && localiser.text('cli.place.entry', { number: occurrence + 1 }),
    item && localiser.text(item),
    position && localiser.text('cli.place.image', { position }),
    finger && localiser.text('cli.place.finger', { finger }),
  ]
    .filter(Boolean)
    .join(', ');
}

/** The finding's message, led by the name of its place. */
export function explainFinding(finding: Finding, profile: Profile, localiser: Localiser): string {
  const place = namePlace(finding, profile, localiser);
  const message = localiser.text(finding.code, finding.params);
  return place ? localiser.text('cli.place.message', { place, message }) : message;
}

export function withTag(tag: string, message: string): string {
  return tag ? `${tag} ${message}` : message;
}
