import type { Problem } from '../core/result.ts';
import type { Finding, Place } from '../core/rules/finding.ts';
import { labelOf } from '../core/rules/labels.ts';
import type { Profile } from '../core/rules/profile.ts';

/** Gives messages in one language. */
export interface Speaker {
  text(code: string, params?: Problem['params']): string;
}

/** Such as "Missing fingerprint reason (MFR), entry 2, Date". A form shows this by where the message stands. */
export function namePlace(place: Place, profile: Profile, speaker: Speaker): string {
  const { mnemonic, occurrence, position, finger } = place;
  const { field, item } = labelOf(profile, place);
  return [
    field && `${speaker.text(field)}${mnemonic ? ` (${mnemonic})` : ''}`,
    occurrence && speaker.text('cli.place.entry', { number: occurrence + 1 }),
    item && speaker.text(item),
    position && speaker.text('cli.place.image', { position }),
    finger && speaker.text('cli.place.finger', { finger }),
  ]
    .filter(Boolean)
    .join(', ');
}

/** The finding's message, led by the name of its place. */
export function explainFinding(finding: Finding, profile: Profile, speaker: Speaker): string {
  const place = namePlace(finding, profile, speaker);
  const message = speaker.text(finding.code, finding.params);
  return place ? speaker.text('cli.place.message', { place, message }) : message;
}

export function withTag(tag: string, message: string): string {
  return tag ? `${tag} ${message}` : message;
}
