import { posix } from 'node:path';
import type { Damage } from '../../../../core/contract/backups.ts';

/** The same for a case's file at every revision. */
export const itemOf = ({ path }: Damage): string => path.replace(/\.\d+\.case$/, '');

/**
 * The backups to spare, from `kept` (oldest first), so that each item that is unsound in the newest keeps a sound
 * copy. One that is not in `unsoundIn` was never checked, so it is spared but not relied on.
 */
export async function lastSoundCopies(
  kept: readonly string[],
  unsoundIn: Readonly<Record<string, readonly string[]>>,
  readsBack: (path: string) => Promise<boolean>,
): Promise<Set<string>> {
  const spared = new Set<string>();
  let wanted = unsoundIn[kept.at(-1) ?? ''] ?? [];
  for (const path of kept.slice(0, -1).toReversed()) {
    const unsound = new Set(unsoundIn[path]);
    if (wanted.every((item) => unsound.has(item))) continue;
    spared.add(path);
    if (!(path in unsoundIn) || !(await readsBack(path))) continue;
    // While a case's own file is unsound, a backup cannot tell which of its attachments are missing.
    const folders = wanted.map((item) => item.replace('/cases/', '/attachments/'));
    const sought = new Set([...wanted, ...folders]);
    wanted = [...unsound].filter((item) => sought.has(item) || sought.has(posix.dirname(item)));
  }
  return spared;
}
