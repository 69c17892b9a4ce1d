/** Paints an activity's own row: its bar, the dates that it must meet, and a few words. */
import { hull, type Span } from '../../../common/days.js';
import { count, isolated, lateness, percent, shortDate } from '../../../common/format.js';
import {
  type Bar,
  type Group,
  groupsAround,
  hasMoved,
  isChangedFor,
  isGivenAway,
  overdueFor,
  seatOf,
} from '../../../state/chart/chart.js';
import { brief, changeInBrief, seatInBrief, timeOffInBrief, takerOf } from '../../../state/chart/remarks.js';
import type { Frame } from './axis.js';
import { labelBeside } from './labels.js';
import { paintDueLine, paintFlag } from './summary-row.js';
import { barHeight, paintGhost, paintShift, paintTimeOff, paintWork, timeOffAround } from './work.js';

/** Each of these gives its wordings with the longest first, or none. */
function changesInBrief(bar: Bar, group: Group): string[] {
  const own = group.kind === 'person' ? seatOf(bar, group) : undefined;
  const moved = bar.seats.filter((seat) => seat.change && (own ?? seat) === seat);
  const staying = bar.seats.filter((seat) => seat.holder === seat.was && !moved.includes(seat));
  const changes = moved.map((seat) => changeInBrief(seat, bar)).join(', ');
  const briefer = moved.map((seat) => (seat.holder === seat.was ? 'Moved' : `→ ${takerOf(seat)}`)).join(', ');
  const others = brief(
    staying.map(({ holder }) => isolated(holder.name)),
    2,
  );
  return [...(others ? [`${changes}, with ${others}`] : []), changes, briefer];
}

function newsInBrief(bar: Bar): string[] {
  if (bar.overrun > 0) return [`Overruns by ${count(bar.overrun, 'day')}`, `+${count(bar.overrun, 'day')}`];
  if (bar.startsLate) return ['Starts late'];
  const away = timeOffAround(bar).find((off) => off.kind !== 'leave');
  const verb = away?.kind === 'leaving' ? 'has left' : 'is away';
  return away ? [`${isolated(away.person.name)} ${verb}`, timeOffInBrief[away.kind]] : [];
}

/** What the names beside the row leave unsaid: its person's load, and who else is on it. */
function sharingInBrief(bar: Bar, group: Group): string[] {
  const own = seatOf(bar, group) ?? bar.seats[0];
  if (!own || bar.state === 'finished') return [];
  // Beside a bar, a bare percentage would be taken for its progress.
  const load = own.load === 1 ? '' : `${percent(own.load)} load`;
  const others = bar.seats.filter((seat) => seat !== own);
  if (others.length === 0) return load ? [load] : [];
  const wordings = [brief(others.map(seatInBrief), 2), count(others.length, 'other')];
  return wordings.map((who) => (load ? `${load}, with ${who}` : `With ${who}`));
}

function paintWords(frame: Frame, bar: Bar, group: Group, span: Span, middle: number): void {
  const { palette } = frame;
  const say = (wordings: string[], fill: string, bold = false) =>
    labelBeside(frame, span, middle, wordings, { fill, bold });
  const due = bar.due ? `Due ${shortDate(bar.due.shown.due)}` : '';
  const late = bar.due?.shown.delay ? lateness(bar.due.shown.delay) : '';
  const changes = isChangedFor(bar, group) ? changesInBrief(bar, group) : [];
  const [news, sharing] = [newsInBrief(bar), sharingInBrief(bar, group)];
  if (late) say([[`${due}, ${late}`, ...changes.slice(-1)].join(' · '), late], palette.late, true);
  else if (changes.length > 0) say(changes, palette.accent, true);
  else if (news.length > 0) say(news, palette.warning);
  else if (due) say([[due, ...sharing.slice(0, 1)].join(' · '), due], palette.muted);
  else if (sharing.length > 0) say(sharing, palette.muted);
}

export function paintActivity(frame: Frame, bar: Bar, group: Group, middle: number): void {
  const givenAway = isGivenAway(bar, group);
  const timeOff = timeOffAround(bar).filter((off) => group.kind !== 'person' || off.person === group);
  const around = group.kind === 'person' ? [overdueFor(bar)] : [bar.project, ...groupsAround(bar)];
  for (const item of around) if (item?.due && item !== bar) paintDueLine(frame, item.due, middle);
  if (givenAway || hasMoved(bar) || (bar.onForecastChain && !bar.onChain))
    paintGhost(frame, bar, middle, barHeight + 6);
  paintTimeOff(frame, timeOff, middle);
  if (!givenAway) {
    paintShift(frame, bar, middle);
    paintWork(frame, bar, group, middle, false);
  }
  const flag = bar.due ? paintFlag(frame, bar.due, middle, bar.due.shown.delay > 0) : [];
  paintWords(frame, bar, group, hull([bar.forecast, ...(givenAway ? [] : [bar]), ...timeOff, ...flag]) ?? bar, middle);
}
