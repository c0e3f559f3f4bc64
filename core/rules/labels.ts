import type { Place } from './finding.ts';
import { allFieldRules, type Profile } from './profile.ts';

/** Locale keys. `item` is there only when the field has several. */
interface Labels {
  readonly field?: string;
  readonly item?: string;
}

/** Names the place of a finding or of a change. A tag that the profile lacks has no labels. */
export function labelOf(profile: Profile, { tag, item }: Pick<Place, 'tag' | 'item'>): Labels {
  const rule = allFieldRules(profile).find((each) => each.tag === tag);
  if (!rule) return {};
  const itemRule = item !== undefined && rule.items.length > 1 ? rule.items[item] : undefined;
  return itemRule ? { field: rule.label, item: itemRule.label } : { field: rule.label };
}
