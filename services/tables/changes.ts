import type { TablesPreview } from '../../core/contract/tables.ts';
import { editionInForce } from '../../core/profiles/rcmp/updatable-tables.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Edition, Editions } from '../../core/rules/profile.ts';
import { differencesBetween } from '../../core/rules/tables/differences.ts';
import { BUILT_IN_VERSION } from '../../core/rules/tables/editions.ts';
import { readUpdate } from './read-update.ts';

/** Any change takes a new version (ICD 2.4.1). One that was rolled back may be installed again, corrected. */
function propose(editions: Editions, file: Uint8Array): Result<Edition> {
  const update = readUpdate(file, editions);
  if (!update.ok) return update;
  const [{ version }, { inForce }] = [update.value, editions];
  return version > inForce ? update : fail('tables.not-newer', { version, inForce });
}

export function previewUpdate(editions: Editions, file: Uint8Array): Result<TablesPreview> {
  const update = propose(editions, file);
  if (!update.ok) return update;
  const differences = differencesBetween(editionInForce(editions), update.value);
  return ok({ version: update.value.version, differences });
}

export function withUpdate(editions: Editions, file: Uint8Array): Result<Editions> {
  const update = propose(editions, file);
  if (!update.ok) return update;
  return ok({ inForce: update.value.version, updates: [...editions.updates, update.value] });
}

export function withVersion({ updates }: Editions, version: string): Result<Editions> {
  return version === BUILT_IN_VERSION || updates.some((each) => each.version === version)
    ? ok({ inForce: version, updates })
    : fail('tables.no-such-version');
}
