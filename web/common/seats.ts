/** Who is on an activity. Take the activity from `Names`, which leaves out a version 1 file's stray fields. */
import { isMilestone } from './defaults.js';
import type { Activity, Seat } from './portfolio.js';

export type Staffing = Pick<Activity, 'assignee' | 'load' | 'with'>;

/** Everyone who is named on it, the assignee first. */
export function peopleOn({ assignee, load = 1, with: others }: Staffing): Required<Seat>[] {
  const people = assignee === undefined ? [] : [{ person: assignee, load }];
  for (const one of others ?? []) {
    people.push(typeof one === 'string' ? { person: one, load: 1 } : { person: one.person, load: one.load ?? 1 });
  }
  return people;
}

/** A milestone and a meeting occupy nobody, whoever is named on them. */
export function seatsOf(activity: Activity): Required<Seat>[] {
  return isMilestone(activity) || activity.meeting || activity.assignee === undefined ? [] : peopleOn(activity);
}
