import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { problem, type Problem, type Result } from '../../../core/result.ts';
import { GUESSABLE_CODES } from '../../../core/station/checks.ts';
import { focusControl } from './error-summary.tsx';
import { problemText } from './problem-text.ts';

/** By the id of the control at fault, in the order of the form. */
export type Faults = Readonly<Record<string, Problem | undefined>>;

/** By the code of a refusal from the host, the id of the control that it is about. */
export type ControlsByCode = Readonly<Record<string, string | undefined>>;

/** A call to the host. It resolves to the problem if the host refuses. */
export type HostAction = () => Promise<Problem | undefined>;

export interface FormRequest {
  readonly isBusy: boolean;
  readonly isDone: boolean;
  /** Whether the operator has tried to submit, so that faults should be shown. */
  readonly showErrors: boolean;
  /** The host's refusal, unless it is shown at a control. */
  readonly refusal?: Problem;
  /** The props that tie a control to its fault. */
  readonly control: (id: string) => { id: string; error?: string };
  /** Focuses the first fault, or else runs the action. Does nothing while the last one is under way. */
  readonly send: (action: HostAction) => Promise<void>;
  /** Drops the last outcome, which an edit has made untrue. */
  readonly forget: () => void;
}

/** The state of a form or a button that ends in one request to the host. */
export function useRequest(faults: Faults = {}, controls: ControlsByCode = {}): FormRequest {
  const { t } = useTranslation();
  const [isBusy, setBusy] = useState(false);
  const [showErrors, setShowErrors] = useState(false);
  const [outcome, setOutcome] = useState<{ refusal?: Problem }>();
  const refusedAt = outcome?.refusal && controlFor(outcome.refusal);

  /** In every form, the password that is being chosen is the last one but for its repetition. */
  function controlFor({ code }: Problem): string | undefined {
    if (!GUESSABLE_CODES.includes(code)) return controls[code];
    return Object.keys(faults).findLast((id) => id.endsWith('password') && !id.includes('repeat'));
  }

  function control(id: string): { id: string; error?: string } {
    const fault = id === refusedAt ? outcome?.refusal : showErrors && faults[id];
    return { id, error: fault ? problemText(t, fault) : undefined };
  }

  async function send(action: HostAction): Promise<void> {
    if (isBusy) return;
    const faultyId = Object.keys(faults).find((id) => faults[id]);
    setShowErrors(faultyId !== undefined);
    setOutcome(undefined);
    if (faultyId) return focusControl(faultyId);

    const origin = document.activeElement as HTMLElement | null;
    setBusy(true);
    const refusal = await action();
    setOutcome({ refusal });
    setBusy(false);
    const refusedId = refusal && controlFor(refusal);
    if (refusedId) focusControl(refusedId);
    // The Cancel button of long work has gone or is about to, and takes the focus with it.
    else if (document.activeElement?.matches('body, .work-progress *'))
      origin?.focus({ preventScroll: true });
  }

  return {
    isBusy,
    isDone: outcome !== undefined && !outcome.refusal,
    showErrors,
    refusal: refusedAt ? undefined : outcome?.refusal,
    control,
    send,
    forget: () => setOutcome(undefined),
  };
}

/** Passes the host's answer to `onValue`, or returns the problem if the host refused. */
export async function ifOk<T>(
  call: Promise<Result<T>>,
  onValue: (value: T) => unknown,
): Promise<Problem | undefined> {
  const answer = await call;
  if (!answer.ok) return answer.error;
  await onValue(answer.value);
  return undefined;
}

export function emptyFault(typed: string): Problem | undefined {
  return typed === '' ? problem('account.empty') : undefined;
}

/** Returns a problem unless the text is a whole number from 1 to `max`. */
export function countFault(typed: string, max: number): Problem | undefined {
  const count = /^\d+$/.test(typed.trim()) ? Number(typed) : 0;
  return count >= 1 && count <= max ? undefined : problem('settings.not-a-count', { max });
}

const PATH_REFUSALS = [
  'backup.not-full-path',
  'backup.inside-station',
  'station.not-found',
  'station.not-folder',
  'station.is-folder',
  'station.name-too-long',
];

/** Has the host's complaints about a typed path shown at the control that holds it. */
export function pathRefusalsAt(id: string): ControlsByCode {
  return Object.fromEntries(PATH_REFUSALS.map((code) => [code, id]));
}
