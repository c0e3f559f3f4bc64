import { FINGERS, type Finger } from '../../../core/fingers/positions.ts';
import type { Master } from '../../../core/imaging/synthetic/master.ts';
import { ok, type Result } from '../../../core/result.ts';
import type { ImagingService } from '../../imaging/service.ts';

/** Ten fingers take about 17 MB. */
const PEOPLE_REMEMBERED = 3;

interface People {
  fingersOf(person: number, fingers: readonly Finger[]): Promise<Result<Master[]>>;
  /** Grows the rest of a person's fingers, so that their next flat need not wait. */
  growAhead(person: number): void;
}

export function rememberPeople(imaging: ImagingService): People {
  const people = new Map<number, Map<Finger, Promise<Result<Master>>>>();

  async function fingersOf(person: number, fingers: readonly Finger[]): Promise<Result<Master[]>> {
    const grown = people.get(person) ?? new Map<Finger, Promise<Result<Master>>>();
    people.delete(person);
    people.set(person, grown);
    if (people.size > PEOPLE_REMEMBERED) people.delete(people.keys().next().value!);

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

  return { fingersOf, growAhead: (person) => void fingersOf(person, FINGERS) };
}
