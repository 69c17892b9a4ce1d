/** Has the engine share the work among a team, and finds what that does to the dates. */
import { groupBy } from '../../common/collections.js';
import { dueKey, namesOf } from '../../common/names.js';
import type { Portfolio } from '../../common/portfolio.js';
import type { Candidates } from '../../solver/advice.js';
import { withSession } from '../../solver/open.js';
import type { DeadlineRow, Forecast } from '../../solver/result.js';
import { isAssumed } from '../standing.js';
import type { Task } from './open-work.js';
import { withMembers, withTrades } from './team-edit.js';
import type { Team } from './team.js';

/** By a task's key: the person that the manager wants on it, or null for nobody. */
export type Picks = ReadonlyMap<string, string | null>;

/** Something with a due date that ends on another day once it is staffed. */
export interface Shift {
  before: DeadlineRow;
  after: DeadlineRow;
  /** Working days later. */
  days: number;
  /** Nobody stated its due date. */
  isAssumed: boolean;
}

export interface StaffedPlan {
  document: Portfolio;
  forecast: Forecast;
  holders: Map<Task, string>;
  /** The largest first. */
  shifts: Shift[];
}

/** Else the edit would write the day on which such a project ends as if someone had promised it. */
function withPlannedEnds(document: Portfolio, { projects: rows }: Forecast): Portfolio {
  const projects = document.projects.map((project, at) => {
    if (project.deadline !== undefined) return project;
    const { activities, ...fields } = project;
    return { ...fields, deadline: rows[at]?.due, deadlineAssumed: true, activities };
  });
  return { ...document, projects };
}

function candidatesOf({ work, matches }: Team, picks: Picks): Candidates[] {
  const peopleFor = (task: Task): string[] => {
    const pick = picks.get(task.key);
    if (pick !== undefined) return pick === null ? [] : [pick];
    return matches.get(task)?.takers.map(({ id }) => id) ?? [];
  };
  const alike = groupBy([...work.tasks, ...work.meetings], (task) => JSON.stringify(peopleFor(task)));
  return Array.from(alike, ([people, tasks]) => ({
    people: JSON.parse(people) as string[],
    activities: tasks.map(({ ref }) => ref),
  }));
}

function shiftsOf(document: Portfolio, was: Forecast, is: Forecast): Shift[] {
  const rowsOf = ({ projects, deadlines = [] }: Forecast): DeadlineRow[] => [...projects, ...deadlines];
  const earlier = new Map(rowsOf(was).map((row) => [dueKey(row), row]));
  const shifts = rowsOf(is).flatMap((after) => {
    const before = earlier.get(dueKey(after)) ?? after;
    const days = after.delay - after.slack - (before.delay - before.slack);
    return days === 0 ? [] : { before, after, days, isAssumed: isAssumed(namesOf(document), after) };
  });
  return shifts.sort((a, b) => b.days - a.days);
}

/** `before` is the forecast of the team's document. */
export async function staffPlan(team: Team, before: Forecast, picks: Picks = new Map()): Promise<StaffedPlan> {
  const { work } = team;
  const joined = withMembers(withPlannedEnds(work.document, before), team.members);
  const staffed = await withSession(joined, (session) => session.staff(candidatesOf(team, picks), work.choices));
  const names = namesOf(staffed.document);
  const holders = new Map<Task, string>();
  for (const task of [...work.tasks, ...work.meetings]) {
    const holder = names.findActivity(task.ref)?.assignee;
    if (holder !== undefined) holders.set(task, holder);
  }
  return withSession(withTrades(staffed.document, team, holders), ({ document, overview: { forecast } }) => ({
    document,
    forecast,
    holders,
    shifts: shiftsOf(document, before, forecast),
  }));
}

/**
 * A planned end is where a project ends without news, and a team is no news. So it may follow the staffing, unless
 * news had made the project late already: that delay must stay in sight.
 */
export function movableEnds({ shifts }: StaffedPlan): Shift[] {
  return shifts.filter(({ before, after, isAssumed }) => isAssumed && before.delay === 0 && after.delay > 0);
}

export function withEndsMoved(plan: StaffedPlan): Portfolio {
  const ends = new Map(movableEnds(plan).map(({ after }) => [after.project, after.finish]));
  const projects = plan.document.projects.map((one) => ({ ...one, deadline: ends.get(one.id) ?? one.deadline }));
  return { ...plan.document, projects };
}
