import { problem, type Problem } from '../../core/result.ts';
import type { Store } from '../database/store.ts';
import { dayAfter } from './dcns.ts';
import { isClosed, LATEST_RESTORE } from './restores.ts';
import { readUsage, type Share } from './usage.ts';

export async function alarms(store: Store): Promise<Problem[]> {
  const restore = await LATEST_RESTORE.read(store);
  const running = (await readUsage(store, restore)).flatMap(({ agency, mode, tcns, days }) =>
    Object.entries<readonly Share[]>({ tcns: [tcns], dcns: days })
      .filter(([, shares]) => shares.some(({ isHigh }) => isHigh))
      .map(([name]) => problem(`numbers-console.alarms.${name}`, { agency, mode })),
  );
  const isRationed = isClosed(restore, dayAfter(store.now(), 0));
  return isRationed ? [problem('numbers-console.alarms.restored'), ...running] : running;
}
