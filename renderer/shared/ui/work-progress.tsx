import { useEffect, useState, type ReactElement } from 'react';
import type { Progress } from '../../../core/contract/progress.ts';
import type { Result } from '../../../core/result.ts';
import { Working } from './working.tsx';

const PROGRESS_MS = 500;

interface Props {
  label: string;
  /** The same function at every render. */
  read: () => Promise<Result<Progress>>;
  cancel: () => Promise<unknown>;
}

/** Follows long work in the host, for as long as it is shown. */
export function WorkProgress({ label, read, cancel }: Props): ReactElement {
  const [fraction, setFraction] = useState<number>();

  useEffect(() => {
    const refresh = async (): Promise<void> => {
      const progress = await read();
      if (progress.ok && progress.value) setFraction(progress.value.fraction);
    };
    const timer = setInterval(() => void refresh(), PROGRESS_MS);
    return () => clearInterval(timer);
  }, [read]);

  return <Working label={label} fraction={fraction} onCancel={() => void cancel()} />;
}
