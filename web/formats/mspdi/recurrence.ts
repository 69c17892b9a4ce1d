import { dateOf, weekdayOf, type Span } from '../../common/days.js';
import type { XmlElement } from '../xml/parse.js';
import { numberOf } from './values.js';

const TYPE = {
  yearlyByDay: 2,
  yearlyByPosition: 3,
  monthlyByDay: 4,
  monthlyByPosition: 5,
  weekly: 6,
  everyFewDays: 7,
  everyWeekday: 8,
};
/** Where exceptions fall on one day, the later kind in this list holds, and one that does not recur beats them all. */
const RANKS = [
  [TYPE.weekly, TYPE.everyWeekday],
  [TYPE.monthlyByDay, TYPE.monthlyByPosition],
  [TYPE.yearlyByDay, TYPE.yearlyByPosition],
  [TYPE.everyFewDays],
];
const LAST_POSITION = 4;

const monthNumber = (day: number): number => dateOf(day).getUTCFullYear() * 12 + dateOf(day).getUTCMonth();
const isWeekend = (day: number): boolean => weekdayOf(day) % 6 === 0;

/** `MonthItem`: any day, a weekday, a weekend day, then Sunday to Saturday. */
const isItem = (day: number, item: number): boolean =>
  [true, !isWeekend(day), isWeekend(day)][item] ?? weekdayOf(day) === item - 3;

function isAtPosition(day: number, item: number, position: number): boolean {
  if (!isItem(day, item)) return false;
  const step = position === LAST_POSITION ? 1 : -1;
  let others = 0;
  for (let other = day + step; monthNumber(other) === monthNumber(day); other += step)
    others += Number(isItem(other, item));
  return others === (position === LAST_POSITION ? 0 : position);
}

export function rankOf(exception: XmlElement, occurrences: number): number {
  const rank = RANKS.findIndex((types) => types.includes(numberOf(exception, 'Type') ?? 0));
  return rank < 0 || occurrences === 1 ? RANKS.length : rank;
}

/** Says on which days of its period a calendar's `Exception` falls. */
export function recurrenceOf(exception: XmlElement, period: Span): (day: number) => boolean {
  const field = (name: string): number => numberOf(exception, name) ?? 0;
  const every = Math.max(1, field('Period'));
  const month = field('Month');
  const monthDay = field('MonthDay');
  const item = field('MonthItem');
  const position = field('MonthPosition');
  const weekdays = field('DaysOfWeek');
  const inYearsMonth = (day: number): boolean => monthNumber(day) % 12 === month;
  const inDueMonth = (day: number): boolean => (monthNumber(day) - monthNumber(period.from)) % every === 0;
  const onMonthDay = (day: number): boolean => {
    const date = dateOf(day).getUTCDate();
    return date === monthDay || (date < monthDay && monthNumber(day + 1) !== monthNumber(day));
  };
  const weekNumber = (day: number): number => Math.floor((day - period.from + weekdayOf(period.from)) / 7);

  switch (field('Type')) {
    case TYPE.yearlyByDay:
      return (day) => inYearsMonth(day) && onMonthDay(day);
    case TYPE.yearlyByPosition:
      return (day) => inYearsMonth(day) && isAtPosition(day, item, position);
    case TYPE.monthlyByDay:
      return (day) => inDueMonth(day) && onMonthDay(day);
    case TYPE.monthlyByPosition:
      return (day) => inDueMonth(day) && isAtPosition(day, item, position);
    case TYPE.weekly:
      return (day) => weekNumber(day) % every === 0 && (weekdays & (1 << weekdayOf(day))) !== 0;
    case TYPE.everyFewDays:
      return (day) => (day - period.from) % every === 0;
    case TYPE.everyWeekday:
      return (day) => !isWeekend(day);
    default:
      return () => true;
  }
}
