import { labelOf, type Finding, type Place } from '../core/rules/finding.ts';
import type { Profile } from '../core/rules/profile.ts';
import type { Terminal } from './terminal.ts';

/** Such as "Missing fingerprint reason (MFR), entry 2, Date". A form shows this by where the message stands. */
export function namePlace(place: Place, profile: Profile, terminal: Terminal): string {
  const { mnemonic, occurrence, position, finger } = place;
  const { field, item } = labelOf(profile, place);
  return [
    field && `${terminal.text(field)}${mnemonic ? ` (${mnemonic})` : ''}`,
    occurrence && terminal.text('cli.place.entry', { number: occurrence + 1 }),
    item && terminal.text(item),
    position && terminal.text('cli.place.image', { position }),
    finger && terminal.text('cli.place.finger', { finger }),
  ]
    .filter(Boolean)
    .join(', ');
}

/** The finding's message, led by the name of its place. */
export function explainFinding(finding: Finding, profile: Profile, terminal: Terminal): string {
  const place = namePlace(finding, profile, terminal);
  const message = terminal.text(finding.code, finding.params);
  return place ? terminal.text('cli.place.message', { place, message }) : message;
}

export function withTag(tag: string, message: string): string {
  return tag ? `${tag} ${message}` : message;
}
