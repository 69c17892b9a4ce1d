/** Paints one row: an activity, a project's summary, or a person's lane. */
import { dateOf, dayOf, overlap, type Span } from '../days.js';
import { count, shortDate } from '../format.js';
import { endsPastDue, hasMoved, isGivenAway } from './chart.js';
import type { Bar, Group, PersonGroup, ProjectGroup, TimeOff } from './chart.js';
import type { Frame } from './paint-axis.js';
import { isolated, shortened, type Lettering } from './pen.js';
import { rowHeight } from './scale.js';
import { drawBar, drawDiamond, drawDueFlag, drawGhost, drawTimeOff, fillOf, upright, type BarLook } from './shapes.js';
import { changeInBrief, timeOffInBrief } from './words.js';

export const barHeight = 14;
export const laneBarHeight = 18;
const labelSize = 11.5;
const labelGap = 9;

/** Writes beside a span: after it, or before it where the picture ends too soon. */
function labelBeside({ pen, scale }: Frame, span: Span, middle: number, text: string, lettering: Lettering): void {
  const after = scale.x(span.last + 1) + labelGap;
  const before = scale.x(span.first) - labelGap;
  if (after < 0 || before > scale.width) return;
  const width = pen.measure(text, lettering);
  if (after + width <= scale.width || before < width) pen.text(text, after, middle, lettering);
  else pen.text(text, before - width, middle, lettering);
}

function lookOf(bar: Bar): BarLook {
  return { changed: bar.change !== null, late: bar.onChain, finished: bar.state === 'finished' };
}

function paintGhost(frame: Frame, bar: Bar, middle: number, height: number): void {
  const { pen, palette, scale } = frame;
  const box = scale.box(bar.forecast, middle, height);
  if (box && !bar.milestone) drawGhost(frame, box, bar.onForecastChain);
  else if (box) {
    const stroke = bar.onForecastChain ? palette.late : palette.bar;
    drawDiamond(pen, [scale.x(bar.forecast.last + 0.5), middle], 8, { stroke, dashed: true });
  }
}

function paintWork(frame: Frame, bar: Bar, middle: number, inLane: boolean): void {
  const { pen, palette, scale } = frame;
  const box = scale.box(bar, middle, inLane ? laneBarHeight : barHeight);
  if (!box) return;
  const look = lookOf(bar);
  if (bar.milestone) {
    const fill = bar.onChain ? palette.late : look.finished ? palette.bar : palette.text;
    drawDiamond(pen, [scale.x(bar.last + 0.5), middle], 6, { fill });
    return;
  }
  // A hair between neighbours keeps a queue from reading as one bar.
  if (inLane && box.width > 3) box.width -= 1;
  const done = bar.resumes === null ? 0 : scale.x(bar.resumes) - box.x;
  drawBar(frame, box, { ...look, done, labelled: inLane });
  if (!inLane) return;

  const strong = fillOf(frame, look) !== palette.bar && !look.finished;
  const x = Math.max(box.x + (strong ? Math.max(done, 0) : 0), 0) + 5;
  const lettering = { fill: strong ? palette.surface : look.finished ? palette.muted : palette.text, size: 11 };
  const name = shortened(pen, bar.name, box.x + box.width - 3 - x, lettering);
  if (name) pen.text(name, x, middle, lettering);
}

/** The time off that stretches an activity, as it is shown or as it was forecast. */
export function timeOffAround(bar: Bar): TimeOff[] {
  const during = (person: PersonGroup | null, span: Span) => person?.timeOff.filter((off) => overlap(off, span)) ?? [];
  return [...new Set([...during(bar.person, bar), ...during(bar.forecast.person, bar.forecast)])];
}

function paintTimeOff(frame: Frame, timeOff: TimeOff[], middle: number): void {
  for (const off of timeOff) {
    const box = frame.scale.box(off, middle, rowHeight - 2);
    if (box) drawTimeOff(frame, box, off.kind);
  }
}

export function paintActivity(frame: Frame, bar: Bar, group: Group, middle: number): void {
  const { pen, palette, scale } = frame;
  const givenAway = isGivenAway(bar, group);
  const timeOff = timeOffAround(bar).filter((off) => group.kind === 'project' || off.person === group);
  paintTimeOff(frame, timeOff, middle);
  if (group.kind === 'project' || endsPastDue(bar)) {
    const ink = { stroke: palette.text, dashed: true, opacity: 0.55 };
    upright(pen, scale.x(bar.project.due + 1), middle - rowHeight / 2, middle + rowHeight / 2, ink);
  }
  if (givenAway || hasMoved(bar) || (bar.onForecastChain && !bar.onChain))
    paintGhost(frame, bar, middle, barHeight + 6);
  if (!givenAway) paintWork(frame, bar, middle, false);

  const covered = [bar.forecast, ...(givenAway ? [] : [bar]), ...timeOff];
  const span = {
    first: Math.min(...covered.map((one) => one.first)),
    last: Math.max(...covered.map((one) => one.last)),
  };
  const away = timeOff.find((off) => off.kind !== 'leave');
  const warn = (text: string) => {
    labelBeside(frame, span, middle, text, { fill: palette.warning, size: labelSize });
  };
  if (bar.change)
    labelBeside(frame, span, middle, changeInBrief(bar), { fill: palette.accent, size: labelSize, bold: true });
  else if (bar.overrun > 0) warn(`Overruns by ${count(bar.overrun, 'day')}`);
  else if (bar.startsLate) warn('Starts late');
  else if (away) warn(`${isolated(away.person.name)}: ${timeOffInBrief[away.kind].toLowerCase()}`);
}

export function paintProject(frame: Frame, group: ProjectGroup, middle: number): void {
  const { pen, palette, scale } = frame;
  const forecastFinish = dayOf(group.forecast.finish);
  const ghost = scale.box({ first: group.first, last: forecastFinish }, middle, 14);
  if (ghost && forecastFinish !== group.last) {
    const from = Math.max(ghost.x, Math.min(scale.x(group.last + 1), ghost.x + ghost.width) - 6);
    drawGhost(frame, { ...ghost, x: from, width: ghost.x + ghost.width - from }, group.forecast.delay > 0);
  }
  const whole = scale.box(group, middle, 6);
  if (whole) pen.box(whole, { fill: palette.muted, radius: 3 });
  const late =
    group.shown.delay > 0 && scale.box({ first: Math.max(group.due + 1, group.first), last: group.last }, middle, 10);
  if (late) drawBar(frame, late, { late: true });
  drawDueFlag(frame, scale.x(group.due + 1), middle - rowHeight / 2 + 1, middle + rowHeight / 2);

  const text = `Due ${shortDate(group.shown.due)}, ends ${shortDate(dateOf(group.last))}`;
  const lettering = { fill: group.shown.delay > 0 ? palette.late : palette.muted, size: labelSize };
  const last = Math.max(group.last, group.due, forecastFinish) + 3 / scale.dayWidth;
  labelBeside(frame, { first: Math.min(group.first, group.due), last }, middle, text, lettering);
}

/** All of a person's work on one line, whatever the filter says: a gap must mean that they are free. */
export function paintLane(frame: Frame, group: PersonGroup, middle: number): void {
  const { pen, palette, scale } = frame;
  paintTimeOff(frame, group.timeOff, middle);
  // Work that nobody has is not a queue: it overlaps, and has rows of its own.
  if (!group.person) return;
  const lettering = { fill: palette.warning, size: 11, bold: true };
  for (const off of group.timeOff) {
    const box = scale.box(off, middle, rowHeight);
    if (!box || group.bars.some((bar) => overlap(isGivenAway(bar, group) ? bar.forecast : bar, off))) continue;
    const x = Math.max(box.x, 0) + 4;
    pen.text(shortened(pen, timeOffInBrief[off.kind], box.x + box.width - x, lettering), x, middle, lettering);
  }
  const own = group.bars.filter((bar) => !isGivenAway(bar, group) && overlap(bar, scale.visible));
  for (const bar of group.bars) {
    if (bar.change && bar.forecast.person === group) paintGhost(frame, bar, middle, laneBarHeight + 4);
  }
  for (const bar of own) if (!bar.change) paintWork(frame, bar, middle, true);
  for (const bar of own) if (bar.change) paintWork(frame, bar, middle, true);
}
