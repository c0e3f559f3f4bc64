import { useEffect, useState } from 'react';
import type { KnownFile } from '../../../core/cases/dialogue/known-file.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import type { Result } from '../../../core/result.ts';
import { normaliseItem } from '../../../core/rules/normalise.ts';
import { host } from '../../shared/host/host.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';

const NUMBER = FIELDS.IID.items[0]!;

export interface NamedFile {
  /** Empty until a whole one is typed. */
  readonly fileNumber: string;
  /** Absent while the host is asked. */
  readonly known?: Result<KnownFile>;
}

/** The file that the open amendment or purge names. */
export function useKnownFile(): NamedFile {
  const typed = useOpenCase(({ draft }) => normaliseItem(NUMBER, draft.fields.IID?.[0]?.[0] ?? ''));
  const begunFrom = useOpenCase(({ draft }) => draft.about?.caseId);
  const fileNumber = typed.length === NUMBER.max ? typed : '';
  const [answer, setAnswer] = useState<NamedFile>();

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

  return answer?.fileNumber === fileNumber ? answer : { fileNumber };
}
