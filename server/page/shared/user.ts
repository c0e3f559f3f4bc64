import { create } from 'zustand';
import type { Problem, Result } from '../../../core/result.ts';
import type { SessionCalls, SessionState } from '../../console/routes.ts';
import { post } from './post.ts';

interface Known {
  /** Absent until the server first answers. */
  readonly state?: SessionState;
  /** Why the server did not answer last time. */
  readonly problem?: Problem;
  /** The session ended without a sign-out. */
  readonly hasExpired?: boolean;
}

export const useSession = create<Known>(() => ({}));

/** For pages, which are drawn only while someone is signed in. */
export function useUser(): NonNullable<SessionState['user']> {
  return useSession(({ state }) => state?.user)!;
}

export async function refreshSession(isSigningOut = false): Promise<void> {
  const answer = await post<SessionState>('session', null);
  if (!answer.ok) return useSession.setState({ problem: answer.error });
  const { state, hasExpired } = useSession.getState();
  const isOver = !answer.value.user && !isSigningOut && (state?.user !== undefined || hasExpired);
  useSession.setState({ state: answer.value, problem: undefined, hasExpired: isOver });
}

export async function callSession<Name extends keyof SessionCalls>(
  name: Name,
  request: SessionCalls[Name][0],
): Promise<Result<SessionCalls[Name][1]>> {
  const answer = await post<SessionCalls[Name][1]>(name, request);
  await refreshSession(name === 'signOut');
  return answer;
}
