import { FINGERS, type Finger, type FlatPosition } from '../../../core/fingers/positions.ts';
import type { KnownFlat } from '../../../core/imaging/checks/lookalikes.ts';
import type { Master } from '../../../core/imaging/synthetic/master.ts';
import { ok, type Result } from '../../../core/result.ts';
import type { ImagingService } from '../../../services/imaging/service.ts';

/** Ten fingers take about 17 MB. */
const PEOPLE_REMEMBERED = 3;

interface Person {
  readonly grown: Map<Finger, Promise<Result<Master>>>;
  /** The last good flat that they gave at each position. */
  readonly given: Map<FlatPosition, KnownFlat>;
}

interface People {
  fingersOf(person: number, fingers: readonly Finger[]): Promise<Result<Master[]>>;
  /** Grows the rest of a person's fingers, so that their next flat need not wait. */
  growAhead(person: number): void;
  givenBy(person: number): Person['given'];
}

export function rememberPeople(imaging: ImagingService): People {
  const people = new Map<number, Person>();

  function recall(person: number): Person {
    const known: Person = people.get(person) ?? { grown: new Map(), given: new Map() };
    people.delete(person);
    people.set(person, known);
    if (people.size > PEOPLE_REMEMBERED) people.delete(people.keys().next().value!);
    return known;
  }

  async function fingersOf(person: number, fingers: readonly Finger[]): Promise<Result<Master[]>> {
    const { grown } = recall(person);
    const masters: Master[] = [];
    // One at a time, which leaves a worker free to judge frames.
    for (const finger of fingers) {
      if (!grown.has(finger)) grown.set(finger, imaging.growPracticeFinger({ person, finger }));
      const master = await grown.get(finger)!;
      if (!master.ok) {
        grown.delete(finger);
        return master;
      }
      masters.push(master.value);
    }
    return ok(masters);
  }

  return {
    fingersOf,
    growAhead: (person) => void fingersOf(person, FINGERS),
    givenBy: (person) => recall(person).given,
  };
}
