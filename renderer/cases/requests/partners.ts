import type { RequestPartner } from '../../../core/cases/request.ts';
import { PARTNER_PROFILE_IDS } from '../../../core/profiles/partner.ts';
import type { Result } from '../../../core/result.ts';
import { maySend } from '../../../core/station/roles.ts';
import { host } from '../../shared/host/host.ts';
import { useSession } from '../../shared/station/store.ts';
import { useAsync } from '../../shared/ui/use-async.ts';

/** Returns undefined while the partners are being read. */
export function usePartners(): Result<RequestPartner[]> | undefined {
  return useAsync(host.listRequestPartners);
}

export function useMayRequest(): boolean {
  const session = useSession();
  return PARTNER_PROFILE_IDS.some((id) => maySend(session, id));
}
