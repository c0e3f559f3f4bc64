import { create } from 'zustand';
import type { Draft } from '../../../core/cases/draft.ts';
import type { OutboxState } from '../../../core/contract/dialogue.ts';
import type { Problem, Result } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';

/** `problem` is why the outbox could not be read, not why it cannot send. */
export const useOutbox = create<{ state?: OutboxState; problem?: Problem }>(() => ({}));

/** With no transport, packets are exported and replies imported by hand. The agency's server carries no request to a partner. */
export function useIsByHand(draft?: Draft): boolean {
  return useOutbox(
    ({ state }) =>
      state?.hasTransport === false ||
      (draft?.request !== undefined && state?.viaServer?.hasOwnTransport === false),
  );
}

function receive(answer: Result<OutboxState>): void {
  useOutbox.setState(answer.ok ? { state: answer.value, problem: undefined } : { problem: answer.error });
}

/** Keeps the store up to date until the function that it returns is called. */
export function watchOutbox(): () => void {
  void refreshOutbox();
  const unsubscribe = host.subscribe((event) => {
    if (event.kind === 'outbox-changed') useOutbox.setState({ state: event.state }, true);
  });
  return () => {
    unsubscribe();
    useOutbox.setState({}, true);
  };
}

export async function exchangeNow(): Promise<void> {
  receive(await host.exchangeNow());
}

export async function refreshOutbox(): Promise<void> {
  receive(await host.readOutbox());
}
