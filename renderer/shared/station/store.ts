import { create } from 'zustand';
import type { CaseType } from '../../../core/case-types.ts';
import type { CentralStatus } from '../../../core/contract/central.ts';
import type { Session, StationState } from '../../../core/contract/session.ts';
import type { RequestOf } from '../../../core/host.ts';
import { problem, type Problem } from '../../../core/result.ts';
import type { NewAccount } from '../../../core/station/accounts.ts';
import { maySend } from '../../../core/station/roles.ts';
import type { Settings } from '../../../core/station/settings.ts';
import { host } from '../host/host.ts';
import { currentLanguage, suggestLanguage } from '../language.ts';
import { goTo } from '../route.ts';
import { adoptTables } from '../tables.ts';
import { ifOk } from '../ui/use-request.ts';
import { closeWorklist, openWorklist } from '../worklist/store.ts';
import { forgetDevices, refreshDevices } from './devices.ts';

interface Station {
  /** Unknown until the host has answered. */
  state?: StationState;
  /** Only at a station that has joined a central server. */
  central?: CentralStatus;
  /** Why work cannot go on in this page. */
  interruption?: Problem;
  /** Lock has been pressed, and the host has not locked yet. */
  isLocking?: boolean;
  /** Newly made, and not yet put somewhere safe. */
  recoveryKey?: string;
  /** Whether the station has just been set up, restored or joined. Cleared at the first sign-in. */
  origin?: 'set-up' | 'restored' | 'joined';
  /** The central server has signed the last operator out. Cleared at the next sign-in. */
  wasSignedOut?: boolean;
  /** Counted so that a session that was read before a lock is never shown after it. */
  lockCount: number;
}

export const useStation = create<Station>(() => ({ lockCount: 0 }));

/** For pages that are shown only to a signed-in operator. */
export function useSession(): Session {
  return sessionIn(useStation((station) => station.state));
}

export function useSessionIfAny(): Session | undefined {
  return useStation(({ state, interruption }) =>
    !interruption && state?.phase === 'signed-in' ? state.session : undefined,
  );
}

/** Undefined at a station that has joined no server, and in training, which never reaches one. */
export function useCentral(): CentralStatus | undefined {
  return useStation(({ state, central }) =>
    state?.phase === 'signed-in' && state.session.mode === 'training' ? undefined : central,
  );
}

export function useMaySend(type: CaseType): boolean {
  return maySend(useSession(), type);
}

export function currentSession(): Session {
  return sessionIn(useStation.getState().state);
}

function sessionIn(state: StationState | undefined): Session {
  if (state?.phase !== 'signed-in') throw new Error('Nobody is signed in');
  return state.session;
}

export async function startStation(): Promise<void> {
  host.subscribe((event) => {
    const { kind } = event;
    if (kind === 'disconnected' || kind === 'already-open') interrupt(problem(`app.${kind}`));
    if (kind === 'central-changed') followCentral(event.status);
    if (kind === 'session-changed') void refreshStation();
  });
  await refreshStation();
}

function followCentral(central: CentralStatus): void {
  useStation.setState({ central });
  // `efcd join` has been run beside this station.
  if (useStation.getState().state?.phase === 'new') void refreshStation();
}

/** Keeps the first cause. A tab that gives way to another is then disconnected too, which explains less. */
function interrupt(cause: Problem): void {
  useStation.setState(({ interruption }) => ({ interruption: interruption ?? cause }));
}

export async function refreshStation(): Promise<void> {
  const { lockCount } = useStation.getState();
  const [answer, central] = await Promise.all([host.readState(), host.readCentral()]);
  if (!answer.ok) return interrupt(answer.error);
  const state = answer.value;
  if (state.phase === 'signed-in') adoptTables(await host.readTables());
  if (useStation.getState().lockCount !== lockCount) return refreshStation();
  if (state.phase === 'signed-in') {
    suggestLanguage(state.session.settings.language);
    if (state.session.rights.includes('view-cases')) openWorklist(state.session);
    else closeWorklist();
    const before = useStation.getState().state?.phase;
    if (before !== 'signed-in' && before !== 'locked') forgetDevices();
    void refreshDevices();
  } else {
    suggestLanguage((state.phase !== 'new' && state.language) || currentLanguage());
  }
  useStation.setState({ state, ...(central.ok && { central: central.value ?? undefined }) });
}

export function setUp(administrator: NewAccount, settings: Settings): Promise<Problem | undefined> {
  return ifOk(host.setUp({ administrator, settings }), ({ recoveryKey }) => {
    useStation.setState({ recoveryKey, origin: 'set-up' });
    return refreshStation();
  });
}

export function restore(backup: RequestOf<'restoreBackup'>): Promise<Problem | undefined> {
  return ifOk(host.restoreBackup(backup), () => {
    useStation.setState({ origin: 'restored' });
    return refreshStation();
  });
}

export function joinCentral(code: string): Promise<Problem | undefined> {
  return ifOk(host.joinCentral({ code, language: currentLanguage() }), () => {
    if (useStation.getState().state?.phase !== 'signed-in')
      useStation.setState({ origin: 'joined', wasSignedOut: false });
    return refreshStation();
  });
}

export function showRecoveryKey(recoveryKey: string): void {
  useStation.setState({ recoveryKey });
}

export function confirmRecoveryKey(recoveryKey: string): Promise<Problem | undefined> {
  return ifOk(host.confirmRecoveryKey({ recoveryKey }), forgetRecoveryKey);
}

function forgetRecoveryKey(): void {
  useStation.setState({ recoveryKey: undefined });
}

/** Takes effect at once, without asking the host: every page goes, and the working set's key with them. */
export function showLocked(): void {
  const { state, lockCount } = useStation.getState();
  useStation.setState({ lockCount: lockCount + 1 });
  if (state?.phase !== 'signed-in') return;
  const { mode, operator, workingSetKey } = state.session;
  useStation.setState({
    state: { phase: 'locked', language: currentLanguage(), mode, username: operator.username },
  });
  closeWorklist();
  workingSetKey.fill(0);
}

export function unlock(password: string): Promise<Problem | undefined> {
  return ifOk(host.unlock({ password }), refreshStation);
}

export function signIn(credentials: RequestOf<'signIn'>): Promise<Problem | undefined> {
  return ifOk(host.signIn({ ...credentials, language: currentLanguage() }), async () => {
    await refreshStation();
    useStation.setState({ origin: undefined, wasSignedOut: false });
  });
}

export function startTraining(): Promise<Problem | undefined> {
  return ifOk(host.startTraining({ language: currentLanguage() }), refreshStation);
}

export async function signOut(): Promise<void> {
  forgetRecoveryKey();
  await ifOk(host.signOut(), refreshStation);
  closeWorklist();
  goTo({ page: 'cases' });
}

export function saveSettings(typed: Settings): Promise<Problem | undefined> {
  return ifOk(host.saveSettings(typed), (settings) =>
    useStation.setState(({ state }) =>
      state?.phase === 'signed-in' ? { state: { ...state, session: { ...state.session, settings } } } : {},
    ),
  );
}
