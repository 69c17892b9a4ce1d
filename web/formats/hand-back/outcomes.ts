/** What became of each task of an imported file. */
import { groupBy } from '../../common/collections.js';
import { earliest, latest } from '../../common/days.js';
import type { Person, Project } from '../../common/portfolio.js';
import { type AgreedPlan, followsLink, type AgreedActivity } from '../agreed-plan.js';
import type { WorkingDays } from '../support/working-days.js';
import { type FileOrigin, taskOriginOf } from './origin.js';
import { leadingPiece, piecedShares } from './pieces.js';

/** One person's part in a task. */
export interface Share {
  person: Person;
  /** The resource whose part it was in the file. */
  resource?: string;
  /** The load for an assignment that the file does not have yet. */
  load: number;
  /** Where the file's units no longer hold: the rate over the task's dates, and the rate within the share's own. */
  newLoad?: { overall: number; own: number };
  /** Only version 1 gave each person dates of their own, and made the work of a part-timer's share a fixed amount. */
  piece?: { start: number; end: number; isPartTime: boolean };
}

export interface Outcome extends Pick<AgreedActivity, 'state' | 'start' | 'resumes' | 'end' | 'firstDay' | 'lastDay'> {
  isMilestone: boolean;
  followsLink: boolean;
  /** Its loads were fitted to the day of its finish, and not to the hour. */
  isFitted: boolean;
  shares: Share[];
  /** The resources whose people have left it. */
  released: Set<string | undefined>;
  /** Someone has left it, or joined it. */
  isReassigned: boolean;
  /** Its people's, without the news. */
  calendars: WorkingDays[];
}

/** The working steps from one moment to another, for the person who has most of them. */
export const distance = ({ calendars }: Pick<Outcome, 'calendars'>, from: number, to: number): number =>
  latest(calendars.map((calendar) => Math.abs(calendar.between(from, to)))) ?? 0;

/** A newcomer has the seat of someone who left: that in their own place, if it is free. */
function seatedShares({ activity, seats }: AgreedActivity, personOf: Map<string | undefined, string>): Share[] {
  const imported = taskOriginOf(activity)?.seats ?? [];
  const byPerson = new Map(imported.map((seat) => [personOf.get(seat.resource), seat]));
  const kept = seats.map(({ person }) => byPerson.get(person.id));
  const free = new Set(imported);
  for (const seat of kept) if (seat) free.delete(seat);
  return seats.map(({ person, load }, at) => {
    const seat = kept[at] ?? (imported[at] && free.has(imported[at]) ? imported[at] : free.values().next().value);
    if (seat) free.delete(seat);
    // A load that the import chose is no reason to change what the planner typed. One that the manager chose is.
    if (seat && load !== seat.load && !activity.meeting)
      return { person, resource: seat.resource, load, newLoad: { overall: load, own: load } };
    return { person, resource: seat?.resource, load: seat && activity.catchUpBy ? 1 : load };
  });
}

function outcomeOf(activities: AgreedActivity[], plan: AgreedPlan, personOf: Map<string | undefined, string>): Outcome {
  const first = leadingPiece(activities);
  const open = activities.filter(({ state }) => state !== 'finished');
  const end = latest(activities.map((one) => one.end)) ?? 0;
  const isPieced = activities.length > 1 || taskOriginOf(first.activity)?.resource !== undefined;
  const shares = isPieced ? piecedShares(activities, plan) : seatedShares(first, personOf);
  const resources = activities.flatMap(({ activity }) => {
    const { seats, resource } = taskOriginOf(activity) ?? {};
    return activity.duration === 0 ? [] : (seats?.map((seat) => seat.resource) ?? resource ?? []);
  });
  const [before, now] = [
    new Set(resources.map((one) => personOf.get(one))),
    new Set(shares.map(({ person }) => person.id)),
  ];
  const gone = new Set([...before].filter((person) => !now.has(person ?? '')));
  const isSwapped = (share: Share): boolean => personOf.get(share.resource) !== share.person.id;
  return {
    state: open.length === 0 ? 'finished' : activities.every(({ state }) => state === 'open') ? 'open' : 'underway',
    start: first.start,
    resumes: earliest(open.map(({ resumes }) => resumes)) ?? first.start,
    end,
    firstDay: first.firstDay,
    lastDay: latest(activities.map(({ lastDay }) => lastDay)) ?? 0,
    isMilestone: first.start === end,
    followsLink: followsLink(first, plan),
    isFitted: first.activity.catchUpBy !== undefined,
    shares,
    released: new Set(gone.size > 0 ? [...personOf.keys()].filter((resource) => gone.has(personOf.get(resource))) : []),
    isReassigned: gone.size > 0 || shares.some(isSwapped),
    calendars: plan.calendarsOf(first, 'plan'),
  };
}

export function outcomesOf(plan: AgreedPlan, project: Project, origin: FileOrigin): Map<string | undefined, Outcome> {
  const personOf = new Map<string | undefined, string>(origin.people);
  const byTask = groupBy(plan.activitiesOf.get(project) ?? [], ({ activity }) => taskOriginOf(activity)?.task);
  return new Map(Array.from(byTask, ([task, activities]) => [task, outcomeOf(activities, plan, personOf)]));
}

/**
 * Pairs a task's shares with its assignments in the file: each person's own, else that of whoever gave the work up.
 * The spare ones are those of people who have left, and that nobody has taken.
 */
export function matchShares<Assignment>(
  shares: Share[],
  released: Outcome['released'],
  assignments: Map<Assignment, string | undefined>,
  origin: FileOrigin,
): { pairs: [Share, Assignment | undefined][]; spare: Assignment[] } {
  const personOf = new Map<string | undefined, string>(origin.people);
  const free = new Map(assignments);
  const take = (fits: (resource: string | undefined) => boolean): Assignment | undefined => {
    const found = [...free].find(([, resource]) => fits(resource))?.[0];
    if (found) free.delete(found);
    return found;
  };
  const own = shares.map(({ person }) => take((resource) => personOf.get(resource) === person.id));
  const pairs = shares.map((share, at): [Share, Assignment | undefined] => [
    share,
    own[at] ?? take((resource) => resource === share.resource) ?? take((resource) => released.has(resource)),
  ]);
  return { pairs, spare: [...free].flatMap(([assignment, resource]) => (released.has(resource) ? [assignment] : [])) };
}

/** Someone is new to the file's task, and takes the place of a resource such as “TBD” or “All”. */
export const addsAssignments = (pairs: [Share, unknown][]): boolean => pairs.some(([, assignment]) => !assignment);

/** Each person's resource in the file. Someone lent by another project is added to it. */
export function resourceFinder(
  origin: FileOrigin,
  keysInUse: (string | undefined)[],
  add: (key: string, name: string) => void,
): (person: Person) => string {
  // Someone whom the file names only as half of a pair has no resource of their own.
  const inUse = new Set(keysInUse);
  const own = origin.people.filter(([resource]) => inUse.has(resource));
  const keys = new Map(own.map(([resource, person]) => [person, resource] as const).reverse());
  let last = latest(keysInUse.map((key) => Number(key) || 0)) ?? 0;
  return ({ id, name = id }) => {
    const known = keys.get(id);
    if (known !== undefined) return known;
    const key = String(++last);
    keys.set(id, key);
    add(key, name);
    return key;
  };
}
