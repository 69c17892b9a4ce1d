/** Paints a run of rows, with the calendar behind them and the late chains across them. */
import { type Day, overlap, type Span } from '../../../common/days.js';
import type { Bar, Group } from '../../../state/chart/chart.js';
import type { Outline } from '../outline.js';
import type { Row } from '../rows.js';
import { paintActivity } from './activity-row.js';
import { type Frame, gridLines } from './axis.js';
import { paintBusy, paintLane } from './person-row.js';
import { narrowestDayOff, rowHeight } from './scale.js';
import { drawLink, drawToday, grown, upright } from './shapes.js';
import { paintSummary } from './summary-row.js';
import { barHeight, laneBarHeight } from './work.js';

/** A link across more rows than this cannot be followed by eye, and only hides what it crosses. */
const longestLink = 10;

/** Rows from `first` up to, but not with, `end`. The first is painted at the top. */
export interface RowRange {
  first: number;
  end: number;
}

function shadeDays(frame: Frame, isOff: (day: Day) => boolean, top: number, height: number): void {
  const { pen, palette, scale } = frame;
  if (scale.dayWidth < narrowestDayOff) return;
  for (let day = scale.visible.from; day <= scale.visible.to; day++) {
    const first = day;
    while (day <= scale.visible.to && isOff(day)) day++;
    if (day === first) continue;
    const x = scale.x(first);
    pen.box({ x, y: top, width: scale.x(day) - x, height }, { fill: palette.bar, opacity: 0.09 });
  }
}

/** A person's rows show their own week; a project's show the portfolio's. */
function paintCalendar(frame: Frame, rows: Row[]): void {
  const { pen, palette, scale, chart } = frame;
  const daysOffIn = (group: Group) => (group.kind === 'person' ? group : chart).isDayOff;
  let from = 0;
  rows.forEach((row, at) => {
    const isOff = daysOffIn(row.group);
    const next = rows[at + 1];
    if (next && daysOffIn(next.group) === isOff) return;
    shadeDays(frame, isOff, from * rowHeight, (at + 1 - from) * rowHeight);
    from = at + 1;
  });
  for (const x of gridLines(scale)) upright(pen, x, 0, rows.length * rowHeight, { stroke: palette.rule });
}

function paintChains(frame: Frame, outline: Outline, range: RowRange, asForecast: boolean): void {
  const { pen, palette, scale, chart } = frame;
  const ink = { stroke: palette.late, dashed: asForecast, opacity: asForecast ? 0.45 : 0.9 };
  const middleOf = (row: number) => (row - range.first + 0.5) * rowHeight;
  const daysOf = (bar: Bar): Span => (asForecast ? bar.forecast : bar);
  for (const chain of asForecast ? chart.forecastChains : chart.chains) {
    chain.forEach((bar, at) => {
      const to = outline.rowOf.get(bar);
      if (to === undefined || to < range.first - longestLink || to > range.end + longestLink) return;
      const before = chain[at - 1];
      const from = before && outline.rowOf.get(before);
      if (!before || from === undefined || from === to || Math.abs(to - from) > longestLink) return;

      const end = scale.near(daysOf(before).to + (before.milestone ? 0.5 : 1));
      const start = bar.milestone ? scale.near(daysOf(bar).to + 0.5) : scale.near(daysOf(bar).from) + 4;
      const edge = (asForecast ? barHeight + 6 : barHeight) / 2;
      drawLink(pen, [end, middleOf(from)], [start, middleOf(to) + (to > from ? -edge : edge)], ink);
    });
  }
}

function ringSelected(frame: Frame, outline: Outline, range: RowRange, bar: Bar): void {
  const row = outline.rowOf.get(bar);
  if (row === undefined || !overlap(bar, frame.scale.visible)) return;
  const middle = (row - range.first + 0.5) * rowHeight;
  const box = bar.milestone
    ? { x: frame.scale.x(bar.to + 0.5) - 7, y: middle - 7, width: 14, height: 14 }
    : frame.scale.box(bar, middle, outline.rows[row]?.bar ? barHeight : laneBarHeight);
  if (box) frame.pen.box(grown(box, 4), { stroke: frame.palette.text, thickness: 2, radius: 6 });
}

function paintRow(frame: Frame, row: Row, middle: number): void {
  if (row.kind === 'activity') paintActivity(frame, row.bar, row.group, middle);
  else if (row.kind === 'busy') paintBusy(frame, row.group, row.days, middle);
  else if (row.group.kind === 'person') paintLane(frame, row.group, row.lane, middle, row.kind === 'heading');
  else paintSummary(frame, row.group, middle, row.kind === 'heading' && row.open === true);
}

export function paintRows(frame: Frame, outline: Outline, range: RowRange, selected?: Bar | Group): void {
  const { pen, palette, scale, chart } = frame;
  const rows = outline.rows.slice(range.first, range.end);
  paintCalendar(frame, rows);
  rows.forEach((row, at) => {
    if (row.kind !== 'heading' || row.depth > 0 || range.first + at === 0) return;
    pen.box({ x: 0, y: at * rowHeight, width: scale.width, height: 1 }, { fill: palette.rule });
  });
  if (chart.today !== null) drawToday(frame, scale.x(chart.today), 0, rows.length * rowHeight);
  // By person, a chain jumps to and fro between lanes, and its links would only cover them.
  if (rows[0]?.group.kind !== 'person') {
    paintChains(frame, outline, range, true);
    paintChains(frame, outline, range, false);
  }
  rows.forEach((row, at) => paintRow(frame, row, (at + 0.5) * rowHeight));
  if (selected?.kind === 'activity') ringSelected(frame, outline, range, selected);
}
