/** Writes a task as an activity, with what its file states. Fitting adds what it takes to keep the dates. */
import { compact } from '../../common/collections.js';
import { dayOf, latest, toIso } from '../../common/days.js';
import type { Activity, IsoDate, Link } from '../../common/portfolio.js';
import type { Details } from '../imported-plan.js';
import { LIMITS } from '../support/limits.js';
import { datesOf, deadlineOf, stateInFile } from './bars.js';
import { ancestorsOf } from './outline.js';
import type { Work } from './work.js';

export const isoOf = (day: number | undefined): IsoDate | undefined => (day === undefined ? undefined : toIso(day));

function linksOf({ ref, links }: Work): Link[] | undefined {
  const strongest = new Map<string, Link>();
  for (const { from, type, lag, elapsed } of links) {
    const { project, activity } = from.ref;
    const isElapsed = (lag !== 0 && elapsed) || undefined;
    const key = `${type} ${isElapsed} ${project.length} ${project} ${activity}`;
    if ((strongest.get(key)?.lag ?? -Infinity) >= lag) continue;
    strongest.set(key, {
      activity,
      project: project === ref.project ? undefined : project,
      type,
      lag,
      elapsed: isElapsed,
    });
  }
  return links.length > 0 ? [...strongest.values()] : undefined;
}

function peopleOf({ task, seats }: Work): Pick<Activity, 'assignee' | 'load' | 'with' | 'meeting' | 'elapsed'> {
  const occupies = seats.length > 0 && task.duration !== 0 && !task.meeting;
  const [first, ...others] = seats.map(({ member, booking: { units } }) => ({
    person: member.person.id,
    load: occupies && units !== 1 ? Math.min(Math.max(units, 0.001), LIMITS.load) : undefined,
  }));
  return {
    assignee: first?.person,
    load: first?.load,
    with: others.length > 0 ? others : undefined,
    meeting: task.meeting || undefined,
    elapsed: (task.elapsed && !occupies && task.duration !== 0) || undefined,
  };
}

/** The progress of a bar takes its days from the bar, and so is left to fitting. */
function progressOf({ task, plan }: Work): Pick<Activity, 'started' | 'finished'> {
  const { start, finish, duration } = task;
  const state = stateInFile(task);
  if (state === 'open') return {};
  const firstDay = task.started ?? (start === undefined ? undefined : dayOf(start));
  if (duration === 0) return { finished: isoOf(task.finished ?? firstDay) };
  if (plan.dates !== 'derived' && start !== undefined && finish !== undefined) return {};
  const lastDay = task.finished ?? (state === 'finished' && finish !== undefined ? dayOf(finish - 1) : undefined);
  return { started: isoOf(firstDay), finished: isoOf(lastDay && latest([lastDay, firstDay])) };
}

/** A summary task's start holds for those under it that have none. */
function notBeforeOf(work: Work): number | undefined {
  const { task, plan } = work;
  if (stateInFile(task) !== 'open') return undefined;
  const above = ancestorsOf(task);
  const starts =
    datesOf(work).start === undefined && plan.dates !== 'derived'
      ? above.map(({ start }) => start && dayOf(start))
      : [];
  return latest([task.notBefore, ...above.map(({ notBefore }) => notBefore), ...starts]);
}

/** A file names people by the ids that they had; `idOf` gives those that they have now. */
function withPresentIds({ exclude, durations, ...rest }: Details, idOf: (id: string) => string | undefined): Details {
  const able = Object.entries(durations ?? {}).flatMap(([id, days]): [string, number][] => {
    const present = idOf(id);
    return present === undefined ? [] : [[present, days]];
  });
  const excluded = exclude?.flatMap((id) => idOf(id) ?? []) ?? [];
  return {
    ...rest,
    durations: able.length > 0 ? Object.fromEntries(able) : undefined,
    exclude: excluded.length > 0 ? excluded : undefined,
  };
}

export interface Context {
  group?: string;
  projectStart: number;
  idOf: (id: string) => string | undefined;
}

export function activityOf(work: Work, { group, projectStart, idOf }: Context): Activity {
  const { task, ref, skill } = work;
  const notBefore = notBeforeOf(work);
  return compact({
    id: ref.activity,
    name: task.name,
    group,
    skill,
    ...peopleOf(work),
    catchUpBy: isoOf(task.catchUpBy),
    duration: task.duration ?? 1,
    after: linksOf(work),
    notBefore: notBefore !== undefined && notBefore > projectStart ? toIso(notBefore) : undefined,
    deadline: isoOf(deadlineOf(task)),
    weight: task.weight,
    ...(task.details && withPresentIds(task.details, idOf)),
    ...progressOf(work),
  });
}
