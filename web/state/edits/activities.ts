import { isMilestone } from '../../common/defaults.js';
import { activityKey, namesOf, sameActivity } from '../../common/names.js';
import type { Activity, ActivityRef, Link, Portfolio } from '../../common/portfolio.js';
import { stateOf } from '../../common/progress.js';
import { peopleOn, seatsOf } from '../../common/seats.js';
import { inVersion2 } from '../../common/version.js';
import type { Forecast } from '../../solver/result.js';
import { differences, orNone, patched, readyFor, withActivity, withPeople, withPerson } from './document.js';
import { isAbout, keepingNews } from './news.js';

export type Progress = Pick<Activity, 'started' | 'remaining' | 'finished'>;
/** How its people share it, if it occupies them at all. */
export type Sharing = Pick<Activity, 'load' | 'with' | 'catchUpBy' | 'meeting' | 'elapsed'>;
export type Assignment = Pick<Activity, 'skill' | 'assignee' | 'duration' | 'locked'> & Sharing;

const holdersOf = (activity?: Activity): string[] => (activity ? seatsOf(activity).map(({ person }) => person) : []);

/** The activity without what it says of one person. */
export function forgetting(activity: Activity, person: string): Activity {
  const named = Object.hasOwn(activity.durations ?? {}, person) || activity.exclude?.includes(person);
  if (!named) return activity;
  const durations = orNone(Object.entries(activity.durations ?? {}).filter(([id]) => id !== person));
  return patched(activity, {
    durations: durations && Object.fromEntries(durations),
    exclude: orNone(activity.exclude?.filter((id) => id !== person)),
  });
}

/** Puts an activity into an agreed queue, ahead of the first that `goesBehind`. Without such a queue, the plan decides. */
function queued(document: Portfolio, person: string, ref: ActivityRef, goesBehind: (other: ActivityRef) => boolean) {
  return withPerson(document, person, (one) => {
    if (!one.queue) return one;
    const others = one.queue.filter((other) => !sameActivity(other, ref));
    const entry = one.queue.find((other) => sameActivity(other, ref)) ?? {
      project: ref.project,
      activity: ref.activity,
    };
    const at = others.findIndex(goesBehind);
    return { ...one, queue: others.toSpliced(at < 0 ? others.length : at, 0, entry) };
  });
}

/** Fields that `progress` leaves out are taken off the activity. */
export function withProgress(document: Portfolio, ref: ActivityRef, progress: Progress): Portfolio {
  const { started, remaining, finished } = progress;
  const names = namesOf(document);
  const edited = withActivity(document, ref, (activity) => patched(activity, { started, remaining, finished }));
  const before = names.findActivity(ref);
  if (started === undefined || finished !== undefined || before?.started) return edited;
  // An agreed queue would otherwise keep other work ahead of what has begun.
  const isOpen = (other: ActivityRef) => {
    const activity = names.findActivity(other);
    return !activity || stateOf(activity) === 'open';
  };
  return holdersOf(before).reduce((so, person) => queued(so, person, ref, isOpen), edited);
}

function assigned(activity: Activity, assignment: Assignment): Activity {
  const { skill, assignee, duration, locked } = assignment;
  // Other people's figures and the range of the estimate are for the same work, so they grow with it.
  const factor = assignee === activity.assignee && activity.duration > 0 ? duration / activity.duration : 1;
  const scaled = (days: number) => (factor === 1 ? days : Number((days * factor).toPrecision(4)));
  const { optimistic, pessimistic, durations } = activity;
  const work = !isMilestone(assignment);
  return patched(activity, {
    skill,
    assignee,
    duration,
    locked,
    durations:
      work && durations
        ? Object.fromEntries(Object.entries(durations).map(([id, days]) => [id, scaled(days)]))
        : undefined,
    optimistic: work && optimistic !== undefined ? Math.min(scaled(optimistic), duration) : undefined,
    pessimistic: work && pessimistic !== undefined ? Math.max(scaled(pessimistic), duration) : undefined,
    remaining: work ? activity.remaining : undefined,
  });
}

/**
 * Fields that `assignment` leaves out are taken off the activity. In an agreed queue it takes the place that its
 * forecast start gives it, which its links allow.
 */
export function withAssignment(
  document: Portfolio,
  ref: ActivityRef,
  assignment: Assignment,
  forecast: Forecast,
): Portfolio {
  const before = namesOf(document).findActivity(ref);
  if (!before) return document;
  const { load, with: others, catchUpBy, meeting, elapsed } = assignment;
  const sharing = differences<Sharing>(before, { load, with: others, catchUpBy, meeting, elapsed });
  const after = patched(assigned(before, assignment), sharing);
  const named = peopleOn(before).map(({ person }) => person);
  const newcomers = peopleOn(after).flatMap(({ person }) => (named.includes(person) ? [] : person));
  let edited = withActivity(readyFor(document, sharing), ref, (activity) =>
    newcomers.reduce(forgetting, patched(assigned(activity, assignment), sharing)),
  );
  if (isMilestone(assignment)) edited = keepingNews(edited, (news) => news.type !== 'overrun' || !isAbout(news, ref));

  const [held, holds] = [holdersOf(before), holdersOf(after)];
  edited = withPeople(edited, (person) =>
    person.queue && held.includes(person.id) && !holds.includes(person.id)
      ? patched(person, { queue: orNone(person.queue.filter((other) => !sameActivity(other, ref))) })
      : person,
  );
  const starts = new Map(forecast.activities.map((row) => [activityKey(row), row.start]));
  const startOf = (one: ActivityRef) => starts.get(activityKey(one)) ?? '';
  return holds
    .filter((person) => !held.includes(person))
    .reduce((so, person) => queued(so, person, ref, (other) => startOf(other) > startOf(ref)), edited);
}

/** Of the activity's links, by their places, those whose lag is to count every day. */
export function withElapsedLags(document: Portfolio, ref: ActivityRef, elapsed: Map<number, boolean>): Portfolio {
  const links = namesOf(document).findActivity(ref)?.after ?? [];
  const differs = (link: string | Link, at: number) =>
    typeof link === 'object' && elapsed.has(at) && elapsed.get(at) !== (link.elapsed ?? false);
  if (!links.some(differs)) return document;
  const after = links.map((link, at) =>
    typeof link === 'object' && differs(link, at) ? patched(link, { elapsed: elapsed.get(at) || undefined }) : link,
  );
  return withActivity(inVersion2(document), ref, (activity) => ({ ...activity, after }));
}
