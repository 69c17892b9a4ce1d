/** Days are counted from 1970-01-01 in UTC, so no time zone or clock change can move one. */
import type { IsoDate, Portfolio, Weekday } from '../solver/portfolio.js';
import { utcDate } from './format.js';

export type Day = number;

/** Both ends count. */
export interface Span {
  first: Day;
  last: Day;
}

export const millisecondsADay = 86_400_000;
export const weekdays: readonly Weekday[] = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
export const usualWorkdays = weekdays.slice(0, 5);

// Ten thousand activities share a few hundred dates.
const parsed = new Map<IsoDate, Day>();

export function dayOf(date: IsoDate): Day {
  let day = parsed.get(date);
  if (day === undefined) parsed.set(date, (day = utcDate(date).getTime() / millisecondsADay));
  return day;
}

export function dateOf(day: Day): IsoDate {
  return new Date(day * millisecondsADay).toISOString().slice(0, 10);
}

export function weekdayOf(day: Day): Weekday {
  // Day 0 was a Thursday.
  return weekdays.at((day + 3) % 7) ?? 'mon';
}

/** The day from which a portfolio is seen: a date in another year must say so. */
export function presentOf({ statusDate, projects }: Portfolio): IsoDate | undefined {
  return statusDate ?? projects.map((project) => project.start).toSorted()[0];
}

export function spanOf(from: IsoDate, to: IsoDate = from): Span {
  return { first: dayOf(from), last: dayOf(to) };
}

export function overlap(a: Span, b: Span): boolean {
  return a.first <= b.last && b.first <= a.last;
}

/** The shortest span that holds them all, or null if there are none. */
export function hull(spans: Iterable<Span>): Span | null {
  let first = Infinity;
  let last = -Infinity;
  for (const span of spans) {
    first = Math.min(first, span.first);
    last = Math.max(last, span.last);
  }
  return first <= last ? { first, last } : null;
}
