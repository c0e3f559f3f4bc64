import { useState } from 'react';
import type { Directory } from '../../core/contract/accounts.ts';
import type { Problem, Result } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { shelveCase } from '../open-case/store.ts';
import { refreshStation } from '../station/store.ts';
import { useAnswer } from '../ui/use-answer.ts';

/** Takes in the host's answer to a change, or gives the reason why it was refused. */
export type Amend = (asked: Promise<Result<Directory>>) => Promise<Problem | undefined>;

const readDirectory = (): Promise<Result<Directory>> => host.readDirectory();

export function useDirectory(): { directory?: Directory; problem?: Problem; amend: Amend } {
  const read = useAnswer(readDirectory);
  const [amended, setAmended] = useState<Directory>();

  const amend: Amend = async (asked) => {
    const answer = await asked;
    if (!answer.ok) return answer.error;
    setAmended(answer.value);
    // The change may be to the operator's own rights or agency.
    await shelveCase();
    await refreshStation();
    return undefined;
  };

  return read?.ok ? { directory: amended ?? read.value, amend } : { problem: read?.error, amend };
}
