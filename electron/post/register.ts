import type { SealedFolder } from '../station/vault/sealed-folder.ts';
import { markersIn, type Markers } from './markers.ts';

type NumberKind = 'tcn' | 'dcn' | 'file';

/** Finds cases by number without reading them. A number is noted first, so its case may not bear it out. */
export interface Register {
  note(kind: NumberKind, number: string, caseId: string): Promise<void>;
  find(kind: NumberKind, number: string): Promise<string[]>;
}

/** One system pads a number with zeros where another does not. */
export function bareNumber(number: string): string {
  return number.replaceAll(/[^0-9a-z]/gi, '').replace(/^0+/, '');
}

export function registerIn(vault: SealedFolder): Register {
  function casesWith(kind: NumberKind, number: string): Markers {
    const name = vault.nameFor(`${kind}/${bareNumber(number)}`);
    return markersIn(vault.pathOf(`post/register/${name.slice(0, 2)}/${name}`));
  }
  return {
    note: (kind, number, caseId) => casesWith(kind, number).add(caseId),
    find: (kind, number) => casesWith(kind, number).names(),
  };
}
