import { useEffect, useMemo, useState } from 'react';
import { checkPictures, type MeasurePicture } from '../../../core/inspection/check-pictures.ts';
import { placedFindings, type PlacedFinding } from '../../../core/inspection/findings.ts';
import type { Transaction } from '../../../core/nist/transaction.ts';
import { fail, type Problem } from '../../../core/result.ts';
import type { Profile } from '../../../core/rules/profile.ts';
import { host } from '../../shared/host/host.ts';

interface Findings {
  readonly findings: readonly PlacedFinding[];
  /** Only once every image has been decoded can a file be called sound. */
  readonly state: 'unchecked' | 'decoding' | 'checked';
  readonly refusal?: Problem;
}

/** Returns the rules' findings at once, and adds the images' findings when the host has decoded them. */
export function useFindings(transaction: Transaction, profile: Profile | undefined): Findings {
  const ofRules = useMemo(() => profile && placedFindings(transaction, profile), [transaction, profile]);
  const [decoded, setDecoded] = useState<{ after: typeof ofRules; findings: PlacedFinding[] }>();

  useEffect(() => {
    if (!profile || !ofRules?.ok) return undefined;
    let isWanted = true;
    // The bytes are copied, since sending a view of them would send the whole file to the host.
    const measure: MeasurePicture = async (picture) =>
      isWanted
        ? host.decodePicture({ ...picture, data: picture.data.slice() })
        : fail('image.processing-failed');
    void checkPictures(transaction, profile, ofRules.value, measure).then(
      (found) => isWanted && setDecoded({ after: ofRules, findings: [...ofRules.value, ...found] }),
    );
    return () => {
      isWanted = false;
    };
  }, [transaction, profile, ofRules]);

  if (!ofRules?.ok) return { findings: [], state: 'unchecked', refusal: ofRules?.error };
  return decoded?.after === ofRules
    ? { findings: decoded.findings, state: 'checked' }
    : { findings: ofRules.value, state: 'decoding' };
}
