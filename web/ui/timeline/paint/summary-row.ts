/** Paints the row of a project or of a group: its days against its due date. */
import { hull, overlap, type Span, toDay } from '../../../common/days.js';
import { dueWord, fullDate, inOneYear, latenessInBrief, shortDate } from '../../../common/format.js';
import { type DueDate, groupsAround, type ProjectGroup, type WorkGroup } from '../../../state/chart/chart.js';
import type { Frame } from './axis.js';
import { labelBeside } from './labels.js';
import { rowHeight } from './scale.js';
import { drawBar, drawBracket, drawDueFlag, drawGhost, upright } from './shapes.js';

const flagWidth = 5;

/** It runs down from the flag, through all the rows that the date holds for. */
export function paintDueLine({ pen, palette, scale }: Frame, { day }: DueDate, middle: number): void {
  const ink = { stroke: palette.text, dashed: true, opacity: 0.5 };
  upright(pen, scale.x(day + 1), middle - rowHeight / 2, middle + rowHeight / 2, ink);
}

/** Returns the days that it covers, if it is in sight. */
export function paintFlag(frame: Frame, { day }: DueDate, middle: number, missed: boolean): Span[] {
  const { scale } = frame;
  drawDueFlag(frame, scale.x(day + 1), middle - rowHeight / 2 + 1, middle + rowHeight / 2, missed);
  const days = { from: day, to: day + flagWidth / scale.dayWidth };
  return day < scale.visible.to && overlap(days, scale.visible) ? [days] : [];
}

/** A closed row still shows the changes, and the deadlines that are missed, within it. */
function paintFolded(frame: Frame, group: ProjectGroup | WorkGroup, middle: number): Span[] {
  for (const bar of group.bars) {
    const box = bar.changed && frame.scale.box(bar, middle, 10);
    if (box) drawBar(frame, box, { changed: true });
  }
  if (group.missed.shown === 0) return [];
  const inner =
    group.kind === 'project' ? group.groups : group.project.groups.filter((one) => groupsAround(one).includes(group));
  return [...inner, ...group.bars].flatMap(({ due }) => (due?.shown.delay ? paintFlag(frame, due, middle, true) : []));
}

function dueInWords({ shown, assumed }: DueDate): string[] {
  const date = inOneYear(shown.due, shown.finish) ? shortDate : fullDate;
  const whole = `${dueWord(assumed)} ${date(shown.due)}`;
  const asPlanned = assumed && shown.due === shown.finish;
  return [
    asPlanned ? whole : `${whole}, ${assumed ? 'now' : 'ends'} ${date(shown.finish)}`,
    latenessInBrief(shown.delay, assumed),
  ];
}

export function paintSummary(frame: Frame, group: ProjectGroup | WorkGroup, middle: number, open: boolean): void {
  const { pen, palette, scale } = frame;
  const { due } = group;
  const days = group.kind === 'project' ? group : group.days?.shown;
  for (const outer of group.kind === 'group' ? [group.project, ...groupsAround(group)] : []) {
    if (outer.due) paintDueLine(frame, outer.due, middle);
  }
  if (!days) return;
  const { from, to } = days;
  const forecastFinish = group.kind === 'project' ? toDay(group.due.forecast.finish) : (group.days?.forecast.to ?? to);
  // Days that are won back get a ghost of their own. Where days are spent, the ghost shows the shorter whole.
  const wonBack = forecastFinish > to;
  const ghost = forecastFinish !== to && scale.box({ from: wonBack ? to + 1 : from, to: forecastFinish }, middle, 14);
  if (ghost && due) drawGhost(frame, ghost, wonBack && due.forecast.delay > 0);
  const whole = scale.box(days, middle, 6);
  if (whole && group.kind === 'project') pen.box(whole, { fill: palette.muted, radius: 3 });
  else if (whole) drawBracket(pen, { ...whole, height: 8 }, palette.muted);
  const isLate = !!due?.shown.delay;
  const late = due && isLate && scale.box({ from: Math.max(due.day + 1, from), to }, middle, 10);
  if (late) drawBar(frame, late, { late: true });
  const flags = open ? [] : paintFolded(frame, group, middle);
  if (!due) return;

  flags.push(...paintFlag(frame, due, middle, isLate && group.kind === 'group'));
  const span = hull([days, { from: to, to: Math.max(to, forecastFinish) }, ...flags]) ?? days;
  // "On time" alone must not stand beside a deadline that is missed.
  const wordings = dueInWords(due).slice(0, !isLate && group.missed.shown > 0 ? 1 : 2);
  labelBeside(frame, span, middle, wordings, { fill: isLate ? palette.late : palette.muted });
}
