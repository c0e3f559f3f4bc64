import type { Directory } from '../../../core/contract/accounts.ts';
import type { Problem, Result } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { closeCaseKeepingUnsaved } from '../../shared/open-case/opening.ts';
import { refreshStation } from '../../shared/station/store.ts';
import { useHostData, type HostData } from '../../shared/ui/host-data.tsx';
import { ifOk } from '../../shared/ui/use-request.ts';

/** Applies the directory that the host returns after a change, or returns why the change was refused. */
export type ApplyChange = (call: Promise<Result<Directory>>) => Promise<Problem | undefined>;

export function useDirectory(): { data: HostData<Directory>; applyChange: ApplyChange } {
  const data = useHostData(host.readDirectory);

  const applyChange: ApplyChange = (call) =>
    ifOk(call, async (directory) => {
      data.replace(directory);
      // The change may be to the operator's own rights or agency.
      await closeCaseKeepingUnsaved();
      await refreshStation();
    });

  return { data, applyChange };
}
