import type { Activity, Seat } from '../../common/portfolio.js';
import { peopleOn, type Staffing } from '../../common/seats.js';
import { orNone, patched } from './document.js';

/** The fields that put these people on an activity, the first as its assignee. Entries that stay are kept as they are. */
export function staffingFor(people: Required<Seat>[], before: Staffing): Staffing {
  const [first, ...others] = people;
  const entryFor = ({ person, load }: Required<Seat>): string | Seat => {
    const old = before.with?.find((one) => typeof one === 'object' && one.person === person) as Seat | undefined;
    if (old) return (old.load ?? 1) === load ? old : patched(old, { load });
    return load === 1 ? person : { person, load };
  };
  return {
    assignee: first?.person,
    load: first?.load === 1 && before.load !== 1 ? undefined : first?.load,
    with: orNone(others.map(entryFor)),
  };
}

/** Only those who have time to spare can put in more. */
export function canCatchUp(people: Required<Seat>[]): boolean {
  return people.some(({ load }) => load < 1);
}

/** For an activity of version 2. The next of its people takes the place of an assignee who goes. */
export function withoutSeat(activity: Activity, id: string): Activity {
  const before = peopleOn(activity);
  const people = before.filter(({ person }) => person !== id);
  if (people.length === before.length) return activity;
  const catchUpBy = canCatchUp(people) ? activity.catchUpBy : undefined;
  return patched(activity, { ...staffingFor(people, activity), catchUpBy });
}
