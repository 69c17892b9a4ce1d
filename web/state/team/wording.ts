/** What the page and the command say of a team. */
import { amount, count, fullDate, isolated, listOf, percent } from '../../common/format.js';
import { namesOf } from '../../common/names.js';
import { shortened } from '../../formats/support/words.js';
import type { Member } from './members.js';
import type { Task } from './open-work.js';
import type { Shift, StaffedPlan } from './staffed-plan.js';
import { takesRest, tasksWhere, type Team } from './team.js';

const MOST_NAMED = 3;

export const tasksText = (tasks: number): string => count(tasks, 'task');
export const daysText = (tasks: Task[]): string => {
  const days = tasks.reduce((sum, task) => sum + task.days, 0);
  return count(days < 10 ? Math.round(days * 10) / 10 : Math.round(days), 'day');
};

/** "Ana, Ben, Cy and 4 more" */
export function someOf(names: string[], most = MOST_NAMED): string {
  const shown = (names.length > most + 1 ? names.slice(0, most) : names).map(isolated);
  return listOf(shown.length < names.length ? [...shown, `${amount(names.length - most)} more`] : shown);
}

export const examplesOf = (tasks: Task[], most = MOST_NAMED): string =>
  someOf(
    tasks.map(({ name }) => `“${shortened(name, 40)}”`),
    most,
  );

export function capacityText({ work }: Team, { id, capacity }: Member): string {
  const share = capacity ?? namesOf(work.document).findPerson(id)?.capacity ?? 1;
  return share === 1 ? 'full time' : percent(share);
}

/** One thing that a person does, or does not. */
export interface Duty {
  label: string;
  /** Those of its tasks that they may get, or for what they do not do, all. */
  tasks: Task[];
  /** Why there are none. */
  lack?: string;
}

export function dutiesOf(team: Team, member: Member): Duty[] {
  const mine = new Set(tasksWhere(team, ({ takers }) => takers.includes(member)));
  const duties: Duty[] = member.does.map(({ kind, fits }) => {
    const tasks = [...mine].filter((task) => fits.has(task)).sort((a, b) => (fits.get(b) ?? 0) - (fits.get(a) ?? 0));
    const lack = fits.size === 0 ? 'matches no open task' : 'its tasks fit another trade better';
    return { label: kind, tasks, lack: tasks.length === 0 ? lack : undefined };
  });
  if (member.scope === 'anything') duties.push({ label: 'anything', tasks: [...mine] });
  else if (takesRest(member)) {
    const others = [...mine].filter((task) => !member.does.some(({ fits }) => fits.has(task)));
    const isRest = (task: Task): boolean => team.matches.get(task)?.isRest ?? false;
    const [rest, skilled] = [others.filter(isRest), others.filter((task) => !isRest(task))];
    const label = tasksWhere(team, (match) => !match.isRest).length > 0 ? 'the rest' : 'any task';
    if (skilled.length > 0) duties.push({ label: 'by their skills', tasks: skilled });
    if (rest.length > 0) duties.push({ label, tasks: rest });
    else if (duties.length === 0) duties.push({ label, tasks: [], lack: 'nothing is left' });
  }
  for (const { kind, fits } of member.doesNot) {
    duties.push({
      label: `not ${kind}`,
      tasks: [...fits.keys()],
      lack: fits.size === 0 ? 'matches no open task' : undefined,
    });
  }
  return duties;
}

export const leftText = (left: Task[]): string => `Nobody gets ${tasksText(left.length)}: ${examplesOf(left, 2)}.`;

export function meetingsText({ work: { meetings } }: Team): string {
  if (meetings.length === 0) return '';
  return `${examplesOf(meetings)} ${meetings.length === 1 ? 'is read as a meeting, and gets' : 'are read as meetings, and get'} nobody.`;
}

export function staffedText({ document, holders }: StaffedPlan): string {
  const people = [...new Set(holders.values())];
  const names = document.people.filter(({ id }) => people.includes(id)).map(({ id }) => namesOf(document).person(id));
  return holders.size === 0 ? 'No task goes to anyone' : `${tasksText(holders.size)} for ${someOf(names)}`;
}

function shiftText({ document }: StaffedPlan, { before, after, days, isAssumed }: Shift): string {
  const names = namesOf(document);
  const name = isolated(document.projects.length > 1 ? names.dueInFull(after) : names.due(after));
  const date = (day: string): string => fullDate(day).replaceAll(' ', '\u00a0');
  const moved = `${count(Math.abs(days), 'working day')} ${days > 0 ? 'later' : 'sooner'}`;
  const standing = after.delay > 0 ? `${count(after.delay, 'day')} past its deadline` : 'within its deadline';
  const dates = `${name} ends on ${date(after.finish)} instead of ${date(before.finish)}`;
  if (isAssumed) return `${dates}, ${moved}.`;
  return days === after.delay ? `${dates}, ${standing}.` : `${dates}: ${moved}, and ${standing}.`;
}

/** The largest shifts, each in a sentence. */
export function datesTexts(plan: StaffedPlan): string[] {
  const { shifts, forecast } = plan;
  const [only, another] = forecast.projects;
  if (shifts.length === 0 && only && !another) return [`The plan still ends on ${fullDate(only.finish)}.`];
  if (shifts.length === 0) return ['No project ends later for it.'];
  const shown = shifts.length > MOST_NAMED + 1 ? shifts.slice(0, MOST_NAMED) : shifts;
  const more = shown.length < shifts.length ? [`${amount(shifts.length - shown.length)} more finishes move.`] : [];
  return [...shown.map((shift) => shiftText(plan, shift)), ...more];
}
