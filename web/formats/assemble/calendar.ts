import {
  dayOf,
  earliest,
  latest,
  MONDAY_TO_FRIDAY,
  sameWeek,
  toDay,
  toIso,
  weekdayOf,
  weekOf,
  type Week,
} from '../../common/days.js';
import type { Portfolio } from '../../common/portfolio.js';
import type { ImportedPlan } from '../imported-plan.js';

export interface SharedCalendar {
  week: Week;
  holidays: Set<number>;
  extraWorkdays: Set<number>;
}

const inOrder = (days: number[]): Set<number> => new Set(days.toSorted((a, b) => a - b));

const shared = (week: Week, holidays: number[], extraWorkdays: number[]): SharedCalendar => ({
  week,
  holidays: inOrder(holidays),
  extraWorkdays: inOrder(extraWorkdays),
});

export function calendarOf({ version, calendar = {} }: Portfolio): SharedCalendar {
  const { workdays, holidays = [], extraWorkdays = [] } = calendar;
  return shared(
    workdays ? weekOf(workdays) : MONDAY_TO_FRIDAY,
    holidays.map(toDay),
    version === 2 ? extraWorkdays.map(toDay) : [],
  );
}

/** Whether a file's own plan runs through this day and counts it as a working day. */
function worksOn(plan: ImportedPlan): (day: number) => boolean {
  const first = dayOf(earliest(plan.tasks.map((task) => task.start)) ?? Infinity);
  const last = dayOf(latest(plan.tasks.map((task) => task.finish)) ?? -Infinity);
  const holidays = new Set(plan.holidays);
  return (day) => day >= first && day <= last && plan.week[weekdayOf(day)] === true && !holidays.has(day);
}

/**
 * One calendar on which every file keeps its dates: a day is off only if no file works on it. An open portfolio keeps
 * its own. The extra working days of one file among several go to its people.
 */
export function chooseCalendar(plans: ImportedPlan[], base: Portfolio | undefined): SharedCalendar {
  const stated = plans.filter((plan) => !plan.calendarAssumed);
  const tests = stated.map(worksOn);
  const calendar = base
    ? calendarOf(base)
    : shared(
        MONDAY_TO_FRIDAY.map((_, weekday) => (stated.length > 0 ? stated : plans).some((plan) => plan.week[weekday])),
        stated.flatMap((plan) => plan.holidays).filter((day) => !tests.some((works) => works(day))),
        stated.length === 1 ? (stated[0]?.extraWorkdays ?? []) : [],
      );
  for (const plan of stated) {
    if (!sameWeek(plan.week, calendar.week))
      plan.assumed.add('Its working week differs from the portfolio’s, so its people keep it as their own');
    for (const day of plan.holidays) {
      if (!calendar.holidays.has(day))
        plan.assumed.add('Holidays that the other files do not have count as leave of its people', toIso(day));
    }
  }
  return calendar;
}
