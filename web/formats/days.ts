/** Days and moments without a time zone. A moment counts steps since 1970-01-01, as the engine does. */
import type { IsoDate, Weekday } from '../solver/portfolio.js';

export const DAY = 1440;
const MILLISECONDS_A_DAY = 86_400_000;
export const WEEKDAYS: readonly Weekday[] = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

/** Which days are worked, from Sunday. */
export type Week = readonly boolean[];
export const MONDAY_TO_FRIDAY: Week = [false, true, true, true, true, true, false];

/** Days, both ends included. */
export interface Span {
  from: number;
  to: number;
}

export const dayOf = (moment: number): number => Math.floor(moment / DAY);
export const morningOf = (moment: number): number => dayOf(moment) * DAY;
export const weekdayOf = (day: number): number => (((day + 4) % 7) + 7) % 7;
export const dateOf = (day: number): Date => new Date(day * MILLISECONDS_A_DAY);
export const toIso = (day: number): IsoDate => dateOf(day).toISOString().slice(0, 10);
export const toDay = (date: IsoDate): number => Date.parse(`${date}T00:00:00Z`) / MILLISECONDS_A_DAY;

/** Undefined for a date that does not exist, or that no plan can mean. */
export function dayFrom(year: number, month: number, dayOfMonth: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, dayOfMonth));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === dayOfMonth;
  return exists && year >= 1970 && year < 2200 ? date.getTime() / MILLISECONDS_A_DAY : undefined;
}

export const toSteps = (days: number): number => Math.sign(days) * Math.max(1, Math.floor(Math.abs(days) * DAY + 1e-3));

/** The shortest decimal that the engine, which rounds down, reads as these steps. */
export const toDays = (steps: number): number =>
  (Math.sign(steps) * Math.ceil((Math.abs(steps) * 1e4) / DAY - 1e-6)) / 1e4 || 0;

export const weekOf = (workdays: readonly Weekday[]): Week => WEEKDAYS.map((name) => workdays.includes(name));
export const workdaysOf = (week: Week): Weekday[] =>
  [1, 2, 3, 4, 5, 6, 0].flatMap((weekday) => (week[weekday] ? (WEEKDAYS[weekday] ?? []) : []));
export const sameWeek = (one: Week, other: Week): boolean => one.every((works, weekday) => works === other[weekday]);

export const singleDays = (days: Iterable<number>): Span[] => Array.from(days, (day) => ({ from: day, to: day }));

/** In order, with those that touch joined. */
export function joined(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const { from, to } of spans.toSorted((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && from <= last.to + 1) last.to = Math.max(last.to, to);
    else result.push({ from, to });
  }
  return result;
}

/** The least of the values that are given. Unlike a spread, it takes any number of them. */
export function earliest(values: Iterable<number | undefined>): number | undefined {
  let least: number | undefined;
  for (const value of values) if (value !== undefined && (least === undefined || value < least)) least = value;
  return least;
}

export function latest(values: Iterable<number | undefined>): number | undefined {
  let most: number | undefined;
  for (const value of values) if (value !== undefined && (most === undefined || value > most)) most = value;
  return most;
}

/** On the user's own wall calendar. */
export function today(): number {
  const now = new Date();
  return Math.floor((now.getTime() / 60_000 - now.getTimezoneOffset()) / 1440);
}
