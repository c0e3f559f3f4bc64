import { useCallback, useEffect, useState } from 'react';
import { withAgencyFile, type KnownFile } from '../../../core/cases/dialogue/known-file.ts';
import type { Found } from '../../../core/cases/dialogue/look-up.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { ok, type Result } from '../../../core/result.ts';
import { normaliseItem } from '../../../core/rules/normalise.ts';
import { host } from '../../shared/host/host.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { useCentral } from '../../shared/station/store.ts';

const NUMBER = FIELDS.IID.items[0]!;

/** A number is whole for a moment while a digit is corrected, or when one too many is typed. */
const PAUSE_MS = 300;

export interface NamedFile {
  /** Empty until a whole one is typed. */
  readonly fileNumber: string;
  /** Absent while the host is asked. It includes the server's answer once that has come. */
  readonly known?: Result<KnownFile>;
  /** Absent while the agency's server is asked, and null where there is none. */
  readonly agency?: Result<Found | null>;
  readonly askAgain: () => void;
}

function useStationFile(fileNumber: string): Result<KnownFile> | undefined {
  const begunFrom = useOpenCase(({ draft }) => draft.about?.caseId);
  const [answer, setAnswer] = useState<{ fileNumber: string; known: Result<KnownFile> }>();

  useEffect(() => {
    if (!fileNumber) return undefined;
    let isWanted = true;
    const read = (): void =>
      void host
        .readKnownFile({ fileNumber, begunFrom })
        .then((known) => isWanted && setAnswer({ fileNumber, known }));
    read();
    // A result that is filed meanwhile may put someone else on the file.
    const unsubscribe = host.subscribe(({ kind }) => kind === 'case-changed' && read());
    return () => {
      isWanted = false;
      unsubscribe();
    };
  }, [fileNumber, begunFrom]);

  return answer?.fileNumber === fileNumber ? answer.known : undefined;
}

/** Asked once for each number, since every look-up is audited. */
function useAgencyFile(fileNumber: string): Pick<NamedFile, 'agency' | 'askAgain'> {
  const hasServer = useCentral() !== undefined;
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState<{ asked: string; found: Result<Found | null> }>();
  const asked = `${fileNumber}/${attempt}`;

  useEffect(() => {
    if (!fileNumber || !hasServer) return undefined;
    let isWanted = true;
    const ask = (): void =>
      void host
        .lookUp({ number: fileNumber, kind: 'file' })
        .then((found) => isWanted && setAnswer({ asked, found }));
    const timer = setTimeout(ask, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [fileNumber, asked, hasServer]);

  const found = answer?.asked === asked ? answer.found : undefined;
  return {
    agency: hasServer ? found : ok(null),
    askAgain: useCallback(() => setAttempt((count) => count + 1), []),
  };
}

/** The file that the open amendment or purge names. What the station knows does not wait for the server. */
export function useKnownFile(): NamedFile {
  const typed = useOpenCase(({ draft }) => normaliseItem(NUMBER, draft.fields.IID?.[0]?.[0] ?? ''));
  const fileNumber = typed.length === NUMBER.max ? typed : '';
  const own = useStationFile(fileNumber);
  const { agency, askAgain } = useAgencyFile(fileNumber);
  const known = own?.ok && agency?.ok ? ok(withAgencyFile(own.value, agency.value?.files[0])) : own;
  return { fileNumber, known, agency, askAgain };
}
