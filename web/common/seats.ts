/** Who is on an activity. Take the activity from `Names`, which leaves out a version 1 file's stray fields. */
import { isMilestone } from './defaults.js';
import type { Activity, Seat } from './portfolio.js';

export type Staffing = Pick<Activity, 'assignee' | 'load' | 'with'>;

/** Everyone who is named on it, the assignee first. */
export function peopleOn({ assignee, load = 1, with: others = [] }: Staffing): Required<Seat>[] {
  const rest = others.map((one) =>
    typeof one === 'string' ? { person: one, load: 1 } : { person: one.person, load: one.load ?? 1 },
  );
  return assignee === undefined ? rest : [{ person: assignee, load }, ...rest];
}

/** A milestone and a meeting occupy nobody, whoever is named on them. */
export function seatsOf(activity: Activity): Required<Seat>[] {
  return isMilestone(activity) || activity.meeting || activity.assignee === undefined ? [] : peopleOn(activity);
}
