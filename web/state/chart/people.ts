/** The chart by person. */
import { spanOf, toDay, weekdayNameOf } from '../../common/days.js';
import { workweekOf } from '../../common/defaults.js';
import { nameOf } from '../../common/names.js';
import type { Person, Portfolio } from '../../common/portfolio.js';
import { type Bar, isChangedFor, type IsDayOff, isGivenAway, type PersonGroup } from './chart.js';

/** Without a person, the portfolio's own days. */
export function daysOffOf(document: Portfolio, person?: Person): IsDayOff {
  const { holidays = [], extraWorkdays = [] } = document.calendar ?? {};
  const week = workweekOf(document, person);
  const off = new Set(holidays.map(toDay));
  const extra = new Set([...extraWorkdays, ...(person?.extraWorkdays ?? [])].map(toDay));
  return (day) => !extra.has(day) && (off.has(day) || !week.includes(weekdayNameOf(day)));
}

export function personGroup(document: Portfolio, person: Person | null, usual: IsDayOff): PersonGroup {
  const group: PersonGroup = {
    kind: 'person',
    name: person ? nameOf(person, person.id) : 'Unassigned',
    person,
    capacity: person?.capacity ?? 1,
    isDayOff: person?.workdays || person?.extraWorkdays ? daysOffOf(document, person) : usual,
    timeOff: [],
    bars: [],
  };
  for (const leave of person?.absences ?? []) {
    group.timeOff.push({ kind: 'leave', person: group, ...spanOf(leave) });
  }
  return group;
}

export function handOut(bar: Bar, nobody: PersonGroup): void {
  for (const { holder, was } of bar.seats) {
    holder.bars.push(bar);
    if (was !== holder) was.bars.push(bar);
  }
  for (const person of bar.attendees) person.bars.push(bar);
  if (bar.seats.length + bar.attendees.length === 0) nobody.bars.push(bar);
}

/** Those who are away come first, then those whom the proposal asks for something. */
function urgency(group: PersonGroup): number {
  const isAway = group.timeOff.some(({ kind }) => kind !== 'leave');
  return (isAway ? 2 : 0) + (group.bars.some((bar) => isChangedFor(bar, group)) ? 1 : 0);
}

/** Each person's work in the order of the proposal. What is handed over stands where it would have been. */
export function inOrder(groups: PersonGroup[]): PersonGroup[] {
  for (const group of groups) {
    const startOf = (bar: Bar) => (isGivenAway(bar, group) ? bar.forecast : bar).from;
    group.bars.sort((a, b) => startOf(a) - startOf(b));
  }
  const urgencies = new Map(groups.map((group) => [group, urgency(group)]));
  return groups.sort((a, b) => (urgencies.get(b) ?? 0) - (urgencies.get(a) ?? 0));
}
