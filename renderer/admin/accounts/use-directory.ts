import type { Directory } from '../../../core/contract/accounts.ts';
import type { Problem, Result } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { shelveCase } from '../../shared/open-case/opening.ts';
import { refreshStation } from '../../shared/station/store.ts';
import { useReading, type Reading } from '../../shared/ui/host-data.tsx';
import { taking } from '../../shared/ui/use-request.ts';

/** Takes in the host's answer to a change, or gives the reason why it was refused. */
export type Amend = (asked: Promise<Result<Directory>>) => Promise<Problem | undefined>;

export function useDirectory(): { reading: Reading<Directory>; amend: Amend } {
  const reading = useReading(host.readDirectory);

  const amend: Amend = (asked) =>
    taking(asked, async (directory) => {
      reading.replace(directory);
      // The change may be to the operator's own rights or agency.
      await shelveCase();
      await refreshStation();
    });

  return { reading, amend };
}
