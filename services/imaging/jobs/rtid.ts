import { ok, type Result } from '../../../core/result.ts';
import { verdictOn, type Print, type Verdict } from '../../../core/rtid/verdict.ts';
import { similarity } from '../../../native/template.ts';

export function compareHands(request: {
  readonly probe: readonly Print[];
  readonly known: readonly Print[];
}): Promise<Result<Verdict>> {
  return Promise.resolve(ok(verdictOn(request.probe, request.known, similarity)));
}
