/** Paints one activity: its bar, its ghost, and the time off that interrupts it. */
import { type Day, overlap, type Span } from '../../../common/days.js';
import { percent } from '../../../common/format.js';
import {
  type Bar,
  type Group,
  isChangedFor,
  type PersonGroup,
  seatOf,
  type TimeOff,
} from '../../../state/chart/chart.js';
import type { Frame } from './axis.js';
import { type Box, shortened } from './pen.js';
import { rowHeight } from './scale.js';
import { drawBar, drawDiamond, drawGhost, drawLink, drawTimeOff, fillOf } from './shapes.js';

export const barHeight = 14;
export const laneBarHeight = 18;
/** Shorter time off lies behind a bar without cutting it. */
const narrowestPause = 12;

/** The time off that stretches an activity, as it is shown or as it was forecast. */
export function timeOffAround(bar: Bar): TimeOff[] {
  const during = (person: PersonGroup, span: Span) => person.timeOff.filter((off) => overlap(off, span));
  return [...new Set(bar.seats.flatMap(({ holder, was }) => [...during(holder, bar), ...during(was, bar.forecast)]))];
}

export function paintTimeOff(frame: Frame, timeOff: TimeOff[], middle: number): void {
  for (const off of timeOff) {
    const box = frame.scale.box(off, middle, rowHeight - 4);
    if (box) drawTimeOff(frame, box, off.kind);
  }
}

export function paintGhost(frame: Frame, bar: Bar, middle: number, height: number): void {
  const { pen, palette, scale } = frame;
  const box = scale.box(bar.forecast, middle, height);
  if (box && !bar.milestone) drawGhost(frame, box, bar.onForecastChain);
  else if (box) {
    const stroke = bar.onForecastChain ? palette.late : palette.bar;
    drawDiamond(pen, [scale.x(bar.forecast.to + 0.5), middle], 8, { stroke, dashed: true });
  }
}

/** An arrow from the ghost to the bar, where they lie apart. */
export function paintShift({ pen, palette, scale }: Frame, bar: Bar, middle: number): void {
  const earlier = bar.to < bar.forecast.from;
  const [left, right] = earlier ? [bar, bar.forecast] : [bar.forecast, bar];
  const gap = bar.milestone ? 8 : 4;
  const [from, to] = [scale.near(left.to + 1) + gap, scale.near(right.from) - gap];
  const ink = { stroke: bar.changed ? palette.accent : palette.bar };
  if (to - from > 10) drawLink(pen, [earlier ? to : from, middle], [earlier ? from : to, middle], ink);
}

/** The stretches of a bar between a person's time off. */
function stretchesOf(bar: Bar, person: PersonGroup | undefined, from: Day, dayWidth: number): Span[] {
  const isPause = (off: Span) => overlap(off, bar) && (off.to - off.from + 1) * dayWidth >= narrowestPause;
  const stretches: Span[] = [];
  let first = from;
  for (const off of person?.timeOff.filter(isPause).sort((a, b) => a.from - b.from) ?? []) {
    if (off.from > first) stretches.push({ from: first, to: off.from - 1 });
    first = Math.max(first, off.to + 1);
  }
  if (first <= bar.to) stretches.push({ from: first, to: bar.to });
  return stretches.length > 0 ? stretches : [bar];
}

export function paintWork(frame: Frame, bar: Bar, group: Group, middle: number, inLane: boolean): void {
  const { pen, palette, scale } = frame;
  // A team carries on while one of them is away, so only that person's own row shows a pause.
  const seat = bar.seats.length === 1 ? bar.seats[0] : seatOf(bar, group);
  // What was done before a handover was not this person's work.
  const first = (inLane && seat?.holder !== seat?.was ? bar.resumes : null) ?? bar.from;
  const whole = scale.box({ from: first, to: bar.to }, middle, 2);
  if (!whole) return;
  const look = {
    changed: isChangedFor(bar, group),
    meeting: bar.meeting,
    late: bar.onChain,
    finished: bar.state === 'finished',
    labelled: inLane,
  };
  if (bar.milestone) {
    const fill = bar.onChain ? palette.late : look.finished ? palette.bar : palette.text;
    drawDiamond(pen, [scale.x(bar.to + 0.5), middle], 6, { fill });
    return;
  }

  const stretches = stretchesOf(bar, seat?.holder, first, scale.dayWidth);
  if (stretches.length > 1) pen.box({ ...whole, width: whole.width - 1 }, { fill: fillOf(frame, look) });
  const strong = (look.changed || look.late) && !look.finished && !look.meeting;
  let room: Pick<Box, 'x' | 'width'> = { x: 0, width: 0 };
  for (const stretch of stretches) {
    const box = scale.box(stretch, middle, inLane ? laneBarHeight : barHeight);
    if (!box) continue;
    // A hair between neighbours keeps a queue from reading as one bar.
    if (inLane && box.width > 3) box.width -= 1;
    const finished =
      look.finished || (bar.resumes !== null && stretch.to < bar.resumes && stretch !== stretches.at(-1));
    const done = bar.resumes === null ? 0 : Math.max(0, scale.x(bar.resumes) - box.x);
    drawBar(frame, box, { ...look, finished, done });
    const x = Math.max(box.x + (strong ? done : 0), 0) + (look.meeting ? 8 : 5);
    if (box.x + box.width - x > room.width) room = { x, width: box.x + box.width - x };
  }
  const lettering = { fill: strong ? palette.surface : look.finished ? palette.muted : palette.text, size: 11 };
  if (!inLane) return;
  // The name matters more than the load.
  const withLoad = seat && seat.load !== 1 && `${bar.name} · ${percent(seat.load)} load`;
  const fits = withLoad && pen.measure(withLoad, lettering) <= room.width - 3;
  const name = fits ? withLoad : shortened(pen, bar.name, room.width - 3, lettering);
  if (name) pen.text(name, room.x, middle, lettering);
}
