import { traitsOf } from '../../../core/case-types.ts';
import { eventsOf, type Case } from '../../../core/cases/case.ts';
import { fileNumbersIn } from '../../../core/cases/dialogue/known-file.ts';
import { bareNumber } from '../../../core/cases/dialogue/mismatch.ts';
import { rmdir } from '../../../services/disk/held-files.ts';
import { markersIn } from '../../../services/disk/markers.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';
import { createTurns } from '../../../services/disk/turns.ts';

type NumberKind = 'tcn' | 'dcn' | 'file';

/** Finds cases by number without reading them. A number is noted before its case is saved, so check the case. */
export interface NumberIndex {
  note(kind: NumberKind, number: string, caseId: string): Promise<void>;
  find(kind: NumberKind, number: string): Promise<string[]>;
  forget(kind: NumberKind, number: string, caseId: string): Promise<void>;
}

/** Every number that a case may be registered under. */
export function numbersOf(record: Case): [NumberKind, string][] {
  const replies = traitsOf(record.draft.type).enrols ? eventsOf(record, 'reply') : [];
  const packets = eventsOf(record, 'packet-built');
  const numbers = [
    ...packets.map(({ tcn }) => ['tcn', tcn] as const),
    ...packets.map(({ dcn }) => ['dcn', dcn] as const),
    ...replies.flatMap(({ summary }) => fileNumbersIn(summary).map((number) => ['file', number] as const)),
  ];
  return numbers.flatMap(([kind, number]): [NumberKind, string][] => (number ? [[kind, number]] : []));
}

export function numberIndexIn(vault: SealedFolder): NumberIndex {
  /** A number's folder must not be removed while another case is being noted in it. */
  const turns = createTurns();

  /** One for each data key that the station has had, newest first. */
  const namesOf = (kind: NumberKind, number: string): string[] =>
    vault.namesFor(`${kind}/${bareNumber(number)}`);

  function withFolders<T>(names: string[], work: (folder: string) => Promise<T>): Promise<T[]> {
    return Promise.all(
      names.map((name) =>
        turns.take(name, () => work(vault.pathOf(`post/register/${name.slice(0, 2)}/${name}`))),
      ),
    );
  }

  return {
    async note(kind, number, caseId) {
      await withFolders(namesOf(kind, number).slice(0, 1), (folder) => markersIn(folder).add(caseId));
    },
    async find(kind, number) {
      const found = await withFolders(namesOf(kind, number), (folder) => markersIn(folder).names());
      return [...new Set(found.flat())];
    },
    async forget(kind, number, caseId) {
      await withFolders(namesOf(kind, number), async (folder) => {
        await markersIn(folder).remove(caseId);
        // It stays while another case has the number.
        await rmdir(folder).catch(() => undefined);
      });
    },
  };
}
