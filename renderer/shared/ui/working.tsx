import { useEffect, useState, type ReactElement } from 'react';
import type { Progress } from '../../../core/contract/progress.ts';
import type { Result } from '../../../core/result.ts';
import { CancelButton } from './cancel-button.tsx';

interface Props {
  label: string;
  /** From 0 to 1, where it can be known. */
  fraction?: number;
  onCancel: () => void;
}

/** Long work that is under way, and the way to stop it. */
export function Working({ label, fraction, onCancel }: Props): ReactElement {
  return (
    <div className="work-progress inline-row">
      <output>{label}</output>
      <progress aria-label={label} value={fraction} />
      <CancelButton onClick={onCancel} />
    </div>
  );
}

const PROGRESS_MS = 500;

interface ProgressProps {
  label: string;
  /** The same function at every render. */
  read: () => Promise<Result<Progress>>;
  cancel: () => Promise<unknown>;
}

/** Follows long work in the host, for as long as it is shown. */
export function WorkProgress({ label, read, cancel }: ProgressProps): ReactElement {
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
