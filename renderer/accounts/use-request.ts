import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../core/result.ts';
import { focusControl } from '../ui/error-summary.tsx';

/** By the id of the control at fault, in the order of the form. */
export type Faults = Readonly<Record<string, Problem | undefined>>;

export interface FormRequest {
  readonly isBusy: boolean;
  /** Whether the operator has tried to go on, so that faults are due. */
  readonly insist: boolean;
  readonly refusal?: Problem;
  readonly errorAt: (id: string) => string | undefined;
  /** Goes to the first fault, or else asks. */
  readonly send: (ask: () => Promise<Problem | undefined>) => Promise<void>;
}

/** The state of a short form that ends in one request to the host. */
export function useRequest(faults: Faults = {}): FormRequest {
  const { t } = useTranslation();
  const [isBusy, setBusy] = useState(false);
  const [insist, setInsist] = useState(false);
  const [refusal, setRefusal] = useState<Problem>();

  function errorAt(id: string): string | undefined {
    const fault = faults[id];
    return insist && fault ? t(fault.code, { ...fault.params }) : undefined;
  }

  async function send(ask: () => Promise<Problem | undefined>): Promise<void> {
    if (isBusy) return;
    const faultyId = Object.keys(faults).find((id) => faults[id]);
    setInsist(faultyId !== undefined);
    setRefusal(undefined);
    if (faultyId) return focusControl(faultyId);
    setBusy(true);
    setRefusal(await ask());
    setBusy(false);
  }

  return { isBusy, insist, refusal, errorAt, send };
}
