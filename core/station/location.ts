import { FIELDS } from '../profiles/rcmp/type-2-fields.ts';
import type { Problem } from '../result.ts';
import { checkSettings } from './checks.ts';
import { DEFAULT_SETTINGS } from './settings.ts';

export function locationFault(location: string): Problem | undefined {
  return checkSettings({ ...DEFAULT_SETTINGS, location }).find(({ tag }) => tag === FIELDS.FPCL.tag);
}

/** 2.8939 is required, so a station with no location goes by its name, or by its agency if that does not fit. */
export function locationOf(station: { location: string; name: string; agency: string }): string {
  return station.location || (locationFault(station.name) ? station.agency : station.name);
}
