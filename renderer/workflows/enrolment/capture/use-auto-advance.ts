import { useEffect } from 'react';
import { update } from '../../../shared/open-case/store.ts';
import { submitStep } from '../step-form.tsx';

/** Long enough to see the result, and for the applicant to lift the hand. */
const DELAY_MS = 1200;

const stay = (): void => update({ freshImageId: undefined });

/** Goes on from a faultless capture by itself, unless the officer takes over with a key or the mouse. */
export function useAutoAdvance(isFaultless: boolean): void {
  useEffect(() => {
    const listening = new AbortController();
    for (const name of ['keydown', 'pointerdown']) addEventListener(name, stay, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  useEffect(() => {
    if (!isFaultless) return undefined;
    const timer = setTimeout(() => {
      stay();
      submitStep();
    }, DELAY_MS);
    return () => clearTimeout(timer);
  }, [isFaultless]);
}
