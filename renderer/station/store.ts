import { create } from 'zustand';
import type { Session, SignInMode, StationState } from '../../core/contract/session.ts';
import { problem, type Problem, type Result } from '../../core/result.ts';
import type { Credentials, NewAccount } from '../../core/station/accounts.ts';
import { withIdentifiersAsSent } from '../../core/station/checks.ts';
import type { Settings } from '../../core/station/settings.ts';
import { host } from '../app/host.ts';
import { currentLanguage, suggestLanguage } from '../app/language.ts';
import { goTo } from '../app/route.ts';
import { detachWorkingSet, attachWorkingSet } from '../cases/store.ts';
import { refreshDevices } from '../devices/store.ts';

interface Station {
  /** Unknown until the host has answered. */
  state?: StationState;
  /** Why work cannot go on in this page. */
  interruption?: Problem;
}

export const useStation = create<Station>(() => ({}));

/** For pages that are shown only to a signed-in operator. */
export function useSession(): Session {
  return sessionIn(useStation((station) => station.state));
}

export function currentSession(): Session {
  return sessionIn(useStation.getState().state);
}

function sessionIn(state: StationState | undefined): Session {
  if (state?.phase !== 'signed-in') throw new Error('Nobody is signed in');
  return state.session;
}

export async function startStation(): Promise<void> {
  host.subscribe(({ kind }) => {
    if (kind === 'disconnected' || kind === 'already-open') interrupt(problem(`app.${kind}`));
  });
  await refreshStation();
}

/** The first cause stands: a tab that yields is disconnected too, but that is not the news. */
function interrupt(cause: Problem): void {
  useStation.setState(({ interruption }) => ({ interruption: interruption ?? cause }));
}

export async function refreshStation(): Promise<void> {
  const answer = await host.readState();
  if (!answer.ok) return interrupt(answer.error);
  const state = answer.value;
  if (state.phase === 'signed-in') {
    suggestLanguage(state.session.settings.language);
    attachWorkingSet(state.session);
    void refreshDevices();
  } else {
    suggestLanguage(state.phase === 'new' ? currentLanguage() : state.language);
  }
  useStation.setState({ state });
}

async function refreshingAfter(change: Promise<Result<unknown>>): Promise<Problem | undefined> {
  const answer = await change;
  if (!answer.ok) return answer.error;
  await refreshStation();
  return undefined;
}

export function setUp(administrator: NewAccount, settings: Settings): Promise<Problem | undefined> {
  return refreshingAfter(host.setUp({ administrator, settings: withIdentifiersAsSent(settings) }));
}

export function signIn(credentials: Credentials & { mode: SignInMode }): Promise<Problem | undefined> {
  return refreshingAfter(host.signIn(credentials));
}

export function startTraining(): Promise<Problem | undefined> {
  return refreshingAfter(host.startTraining({ language: currentLanguage() }));
}

export async function signOut(): Promise<void> {
  await refreshingAfter(host.signOut());
  detachWorkingSet();
  goTo({ page: 'cases' });
}

export async function saveSettings(settings: Settings): Promise<Problem | undefined> {
  const saved = await host.saveSettings(withIdentifiersAsSent(settings));
  if (!saved.ok) return saved.error;
  useStation.setState({
    state: { phase: 'signed-in', session: { ...currentSession(), settings: saved.value } },
  });
  return undefined;
}
