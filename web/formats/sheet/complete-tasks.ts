/** What a row's effort, duration and dates say together, once its people and its place in the outline are known. */
import { DAY, dayOf, singleDays, toSteps } from '../../common/days.js';
import type { ImportedPlan } from '../imported-plan.js';
import { WorkingDays } from '../support/working-days.js';
import type { SheetTask } from './task-rows.js';

/** Effort is a duration where the sheet gives none, and states the loads where it is less than its people's time. */
function applyEffort(task: SheetTask, calendar: WorkingDays): void {
  const { effort, bookings, start, finish, duration } = task;
  if (!effort) return;
  const people = bookings.reduce((sum, { units }) => sum + units, 0) || 1;
  const length =
    duration ?? (start !== undefined && finish !== undefined ? calendar.between(start, finish) / DAY : undefined);
  if (length === undefined) Object.assign(task, { duration: effort / people, isEstimate: true });
  else if (length && task.finished === undefined && (length > 1 || duration !== undefined)) {
    const share = effort / (length * people);
    if (share < 1) task.bookings = bookings.map((one) => ({ ...one, units: one.units * share, isStated: true }));
  } else if (effort < 1 && length === 1) task.duration ??= effort / people;
}

/** People do not work on every day, so theirs is the share of the days that the week has. */
function toWorkingDays(task: SheetTask, { week }: WorkingDays): void {
  const share = week.filter(Boolean).length / 7;
  task.duration &&= task.duration * share;
  task.remaining &&= task.remaining * share;
  task.elapsed = undefined;
}

/** A row with only its last day is put before that day. */
function startBefore(task: SheetTask, finish: number, calendar: WorkingDays): void {
  const steps = toSteps(task.duration ?? 1);
  task.start = Math.min(dayOf(finish - 1), dayOf(task.elapsed ? finish - steps : calendar.after(finish, -steps))) * DAY;
}

export function completeTasks(plan: ImportedPlan): void {
  const calendar = new WorkingDays(plan.week, singleDays(plan.holidays), plan.extraWorkdays);
  const summaries = new Set(plan.tasks.map(({ parent }) => parent));
  for (const task of plan.tasks as SheetTask[]) {
    if (summaries.has(task)) {
      // The end of an epic's bar is its due date all the same: its stories decide when it ends.
      task.deadline ??= task.dueAsFinish;
      continue;
    }
    if (task.elapsed && task.bookings.length > 0 && !task.meeting) toWorkingDays(task, calendar);
    applyEffort(task, calendar);
    if (plan.dates !== 'derived' && task.start === undefined && task.finish !== undefined)
      startBefore(task, task.finish, calendar);
  }
}
