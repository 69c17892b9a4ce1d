/** The few words that stand beside an item of the timeline, or on it as a badge. */
import { type Span, toIso } from '../../common/days.js';
import {
  amount,
  capitalised,
  count,
  dateRange,
  isolated,
  lateness,
  latenessInBrief,
  percent,
} from '../../common/format.js';
import {
  type Bar,
  type BarSeat,
  type DueDate,
  type Group,
  isChangedFor,
  overdueFor,
  type ProjectGroup,
  type WorkGroup,
} from './chart.js';

export const timeOffInBrief = { leave: 'Leave', absence: 'Away', leaving: 'Has left' } as const;

export interface Remark {
  text: string;
  tone: 'late' | 'good' | 'warning' | 'accent' | 'plain';
}

/** Lists past this length end in "and 12 more". */
const longestList = 6;

export function brief(items: string[], longest = longestList): string {
  const more = items.length - longest;
  return items.slice(0, longest).join(', ') + (more > 0 ? ` and ${amount(more)} more` : '');
}

export function datesOf(span: Span): string {
  return dateRange(toIso(span.from), toIso(span.to));
}

/** "Tom", or "Tom (50%)" */
export function seatInBrief({ holder, load }: BarSeat): string {
  return isolated(holder.name) + (load === 1 ? '' : ` (${percent(load)})`);
}

/** "Tom", or "Tom (a guess)" */
export function takerOf({ holder, change }: BarSeat): string {
  return isolated(holder.name) + (change?.guess ? ' (a guess)' : '');
}

/** "Mia → Tom" */
export function changeInBrief(seat: BarSeat, { seats }: Bar): string {
  const { holder, was } = seat;
  if (holder !== was) return `${isolated(was.name)} → ${takerOf(seat)}`;
  return seats.length > 1 ? `Moved in ${isolated(holder.name)}’s queue` : 'Moved in the queue';
}

/** A file may also say that work takes less than planned. */
export function overrunInWords(days: number): string {
  return days < 0 ? `needs ${count(-days, 'day')} less` : `overruns by ${count(days, 'day')}`;
}

function standingAgainst({ shown, assumed }: DueDate): Remark {
  return { text: lateness(shown.delay, assumed), tone: shown.delay > 0 ? 'late' : 'good' };
}

/** The worst first. Nothing is green while a deadline within it is missed. */
export function remarksOnDates({ due, missed }: ProjectGroup | WorkGroup): Remark[] {
  const own = due ? [standingAgainst(due)] : [];
  if (missed.shown === 0) return own;
  return [
    ...own.filter(({ tone }) => tone === 'late'),
    { text: `${count(missed.shown, 'deadline')} missed`, tone: 'late' },
  ];
}

/** The one thing to know of a project, a group or a person, short enough for a narrow column. */
export function statusOf(group: Group): Remark | null {
  if (group.kind !== 'person') {
    const { shown, assumed } = group.due ?? {};
    if (assumed && shown?.delay) return { text: latenessInBrief(shown.delay, assumed), tone: 'late' };
    return remarksOnDates(group)[0] ?? null;
  }
  if (!group.person) return { text: count(group.bars.length, 'activity', 'activities'), tone: 'plain' };
  const away =
    group.timeOff.find(({ kind }) => kind === 'leaving') ?? group.timeOff.find(({ kind }) => kind === 'absence');
  if (away) return { text: timeOffInBrief[away.kind], tone: 'warning' };
  return changesIn(group);
}

export function changesIn(group: Group): Remark | null {
  const changed = group.bars.filter((bar) => isChangedFor(bar, group));
  const seats = group.kind === 'person' ? changed : changed.flatMap((bar) => bar.seats.filter((seat) => seat.change));
  return seats.length > 0 ? { text: count(seats.length, 'change'), tone: 'accent' } : null;
}

function overdueInWords(bar: Bar): string {
  const item = overdueFor(bar);
  if (item?.kind === 'group') return `Ends after the deadline of ${isolated(item.name)}`;
  if (item?.kind === 'project') return `Ends after the ${item.due.assumed ? 'planned end' : 'due date'}`;
  return item?.due ? `Misses its deadline by ${count(item.due.shown.delay, 'day')}` : '';
}

export function remarksOn(bar: Bar): Remark[] {
  const handed = (seat: BarSeat) =>
    seat.holder === seat.was ? changeInBrief(seat, bar) : `From ${isolated(seat.was.name)} to ${takerOf(seat)}`;
  const overdue = overdueInWords(bar);
  const remarks: [boolean, string, Remark['tone']][] = [
    ...bar.seats.map((seat): [boolean, string, 'accent'] => [seat.change !== null, handed(seat), 'accent']),
    [bar.onChain, 'On the late chain', 'late'],
    [bar.onForecastChain && !bar.onChain, 'On the late chain if nobody acts', 'late'],
    [overdue !== '', overdue, 'late'],
    [bar.overrun !== 0, capitalised(overrunInWords(bar.overrun)), 'warning'],
    [bar.startsLate, 'Starts late', 'warning'],
    [bar.milestone, 'Milestone', 'plain'],
    [bar.meeting, 'Meeting', 'plain'],
    [bar.state === 'underway', 'Under way', 'plain'],
    [bar.state === 'finished', 'Finished', 'good'],
    [bar.activity.locked === true, 'Locked', 'plain'],
  ];
  return remarks.filter(([holds]) => holds).map(([, text, tone]) => ({ text, tone }));
}
