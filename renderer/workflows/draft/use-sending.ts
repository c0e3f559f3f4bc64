import { useState } from 'react';
import type { Problem } from '../../../core/result.ts';
import { isError, type Finding } from '../../../core/rules/finding.ts';
import { useRequest } from '../../shared/ui/use-request.ts';
import { buildPacket, type BuildOptions } from './build-packet.ts';

interface Sending {
  readonly errors: Finding[];
  readonly warnings: Finding[];
  /** How many times errors have prevented sending. */
  readonly attempts: number;
  readonly isSending: boolean;
  readonly refusal?: Problem;
  /** Builds the packet, unless there are errors or it is being built already. */
  readonly send: (options?: BuildOptions) => void;
}

async function build(options?: BuildOptions): Promise<Problem | undefined> {
  const refusal = await buildPacket(options);
  // The refusal, or the case's page, is at the top, however far down the form was scrolled.
  scrollTo(0, 0);
  return refusal;
}

/** For a page whose main button sends the open draft. */
export function useSending(findings: readonly Finding[]): Sending {
  const [attempts, setAttempts] = useState(0);
  const request = useRequest();
  const errors = findings.filter(isError);
  return {
    errors,
    warnings: findings.filter((finding) => !isError(finding)),
    attempts,
    isSending: request.isBusy,
    refusal: request.refusal,
    send: (options) =>
      errors.length > 0 ? setAttempts(attempts + 1) : void request.send(() => build(options)),
  };
}
