/** When, and how much, someone is there. A portfolio has one capacity for them, so the rest becomes days off. */
import { groupBy } from '../../common/collections.js';
import { dayOf, earliest, joined, latest, overlap, weekdayOf, type Span } from '../../common/days.js';
import type { ImportedPerson, ImportedPlan } from '../imported-plan.js';
import { LIMITS, refuseOver } from '../support/limits.js';

/** Either end may be infinite. */
export interface Period extends Span {
  /** In full-time people. */
  units: number;
}

export interface Availability {
  /** Outside these they are not there. */
  periods: Period[];
  /** The days that are shorter than their usual ones, each with the share that is left. */
  shortDays?: Map<number, number>;
}

/** Absences are kept from a year before the plan until it could be years late, and part time for a year after it. */
const [DAYS_BEFORE, DAYS_AFTER, PART_TIME_AFTER] = [366, 3 * 366, 366];

/** The parts of a span that none of the others covers. */
function without(span: Span, others: Span[]): Span[] {
  const parts: Span[] = [];
  let { from } = span;
  for (const other of joined(others).filter((one) => overlap(one, span))) {
    if (other.from > from) parts.push({ from, to: other.from - 1 });
    from = other.to + 1;
  }
  return from <= span.to && from < Infinity ? [...parts, { from, to: span.to }] : parts;
}

/** The days that the file is about. Without dates, those around the changes in availability stand in for them. */
function spanOfPlan({ tasks, statusDay }: ImportedPlan, periods: Period[]): Span | undefined {
  const moments = tasks.flatMap(({ start, finish }) => [start, finish && finish - 1]);
  const dated = [statusDay, ...moments.map((moment) => moment && dayOf(moment))].filter((day) => day !== undefined);
  const days = dated.length > 0 ? dated : periods.flatMap(({ from, to }) => [from, to]).filter(Number.isFinite);
  const [from, to] = [earliest(days), latest(days)];
  return from === undefined || to === undefined ? undefined : { from, to };
}

/** The most that they have while the plan runs, or else after it, or else ever. */
function capacityIn(periods: Period[], span: Span): number {
  const mostIn = (days: Span): number => latest(periods.map((one) => (overlap(one, days) ? one.units : 0))) ?? 0;
  return mostIn(span) || mostIn({ from: span.to, to: Infinity }) || mostIn({ from: -Infinity, to: Infinity });
}

/** Sets each one's capacity and adds their days off, except where the file books them anyway. */
export function applyAvailability(plan: ImportedPlan, people: Map<ImportedPerson, Availability>): void {
  const span = spanOfPlan(
    plan,
    [...people.values()].flatMap(({ periods }) => periods),
  );
  if (!span) return;
  const bars = groupBy(
    plan.tasks.flatMap(({ bookings, start, finish = start }) =>
      start === undefined || finish === undefined
        ? []
        : bookings.map(({ person }) => ({ person, from: dayOf(start), to: dayOf(Math.max(start, finish - 1)) })),
    ),
    ({ person }) => person,
  );
  const holidays = new Set(plan.holidays);
  let daysVisited = 0;
  for (const [person, { periods, shortDays }] of people) {
    const booked: Span[] = bars.get(person) ?? [];
    const capacity = capacityIn(periods, { from: Math.max(span.from, plan.statusDay ?? -Infinity), to: span.to });
    person.capacity = capacity;
    if (capacity === 0) continue;
    const closed = periods.filter(({ units }) => units === 0);
    const open = periods.flatMap(({ units, ...days }) =>
      units > 0 ? without(days, closed).map((part) => ({ ...part, units })) : [],
    );
    const gaps = without({ from: span.from - DAYS_BEFORE, to: span.to + DAYS_AFTER }, [...open, ...booked]);
    if (gaps.some(({ to }) => to >= span.from))
      plan.assumed.add('Outside their periods of availability, people are away', person.name);

    const lower = open.filter(({ units }) => units < capacity);
    const isVaried = lower.length > 0 || (shortDays?.size ?? 0) > 0;
    const taken = [...booked, ...gaps, ...person.away];
    let owed = 0;
    for (const { from, to } of isVaried ? without({ from: span.from, to: span.to + PART_TIME_AFTER }, taken) : []) {
      refuseOver((daysVisited += (to - from + 1) * (1 + lower.length)), 10 * LIMITS.calendarDays, 'days of part time');
      for (let day = from; day <= to; day++) {
        if (!(person.week ?? plan.week)[weekdayOf(day)] || holidays.has(day)) continue;
        const units = lower.find((period) => period.from <= day && day <= period.to)?.units ?? capacity;
        owed += 1 - (units / capacity) * (shortDays?.get(day) ?? 1);
        if (owed < 1 - 1e-6) continue;
        owed--;
        gaps.push({ from: day, to: day });
        plan.assumed.add('A period at fewer units or hours is read as full days, with days off between', person.name);
      }
    }
    person.away = person.away.concat(gaps);
  }
}
