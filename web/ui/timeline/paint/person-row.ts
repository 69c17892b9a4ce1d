/** Paints a person's rows: their lanes of work, and how full their days are. */
import { overlap } from '../../../common/days.js';
import { percent } from '../../../common/format.js';
import { type Bar, type BusyDays, isChangedFor, type PersonGroup, seatOf } from '../../../state/chart/chart.js';
import { timeOffInBrief } from '../../../state/chart/remarks.js';
import type { Frame } from './axis.js';
import { label } from './labels.js';
import { shortened } from './pen.js';
import { narrowestDayOff, rowHeight } from './scale.js';
import { laneBarHeight, paintGhost, paintTimeOff, paintWork } from './work.js';

/** The height of a day that is full. */
const fullHeight = 18;

function labelTimeOff(frame: Frame, group: PersonGroup, middle: number): void {
  const { pen, palette, scale } = frame;
  const lettering = { fill: palette.warning, size: 11, bold: true };
  for (const off of group.timeOff) {
    const box = scale.box(off, middle, rowHeight);
    if (!box) continue;
    const x = Math.max(box.x, 0) + 7;
    const text = shortened(pen, timeOffInBrief[off.kind], box.x + box.width - x - 4, lettering);
    label(frame, text, x, middle, lettering, palette.warningSoft);
  }
}

/** The first lane's time off runs on down through the others. */
function continueTimeOff({ pen, palette, scale }: Frame, group: PersonGroup, middle: number): void {
  for (const off of group.timeOff) {
    const box = scale.box(off, middle - 2, rowHeight);
    if (box) pen.box(box, { fill: palette.warningSoft });
  }
}

/** Where days off are too narrow to be shaded, their gaps would only fray the picture. */
function overDaysOff(days: BusyDays[], { isDayOff }: PersonGroup): BusyDays[] {
  return days.map((one, at) => {
    const next = days[at + 1]?.from ?? one.to;
    let { to } = one;
    while (to + 1 < next && isDayOff(to + 1)) to++;
    return to + 1 === next ? { ...one, to } : one;
  });
}

/** The lanes hold all of a person's work, whatever the filter says: a gap must mean that they are free. */
export function paintLane(frame: Frame, group: PersonGroup, lane: Bar[], middle: number, isFirst: boolean): void {
  const { pen, palette, scale, chart } = frame;
  const own = lane.filter((bar) => overlap(bar, scale.visible));
  for (const bar of isFirst ? group.bars : []) {
    if (isChangedFor(bar, group) && seatOf(bar, group)?.was === group)
      paintGhost(frame, bar, middle, laneBarHeight + 4);
  }
  if (isFirst) paintTimeOff(frame, group.timeOff, middle);
  else continueTimeOff(frame, group, middle);
  // Zoomed far out, thousands of bars share a few pixels: one for each pixel is enough.
  let painted = -Infinity;
  for (const bar of own) {
    const isSpeck = (bar.to + 1 - Math.min(painted, bar.from)) * scale.dayWidth < 2;
    if (isChangedFor(bar, group) || isSpeck) continue;
    // It may begin on the day on which the one before it ends.
    const edge = chart.sharesTime && bar.from === painted && scale.box(bar, middle, laneBarHeight);
    if (edge) pen.box({ ...edge, x: edge.x - 1, width: 4 }, { fill: palette.surface });
    paintWork(frame, bar, group, middle, true);
    painted = bar.to;
  }
  for (const bar of own) if (isChangedFor(bar, group)) paintWork(frame, bar, group, middle, true);
  if (isFirst) labelTimeOff(frame, group, middle);
}

/** Each day is filled from below, and is full when it reaches the line of their capacity. */
export function paintBusy({ pen, palette, scale }: Frame, group: PersonGroup, days: BusyDays[], middle: number): void {
  const [top, bottom] = [middle - fullHeight / 2, middle + fullHeight / 2];
  const lettering = { fill: palette.text, size: 10 };
  pen.lines(
    [
      [
        [0, top],
        [scale.width, top],
      ],
    ],
    { stroke: palette.bar, dashed: true, opacity: 0.6 },
  );
  for (const stretch of scale.dayWidth < narrowestDayOff ? overDaysOff(days, group) : days) {
    const box = scale.box(stretch, middle, fullHeight);
    if (!box) continue;
    const share = Math.min(1, stretch.busy / group.capacity);
    const height = Math.max(2, share * fullHeight);
    pen.box({ ...box, y: bottom - height, height }, { fill: palette.good, opacity: 0.16 });
    pen.box({ ...box, y: bottom - height, height: 1 }, { fill: palette.good, opacity: 0.8 });
    const text = percent(stretch.busy);
    const spare = box.width - pen.measure(text, lettering);
    // A full day needs no figure.
    if (share >= 0.995 || spare < 3) continue;
    const [x, isInside] = [box.x + spare / 2, share > 0.6];
    if (!isInside)
      pen.box({ x: x - 2, y: top - 1, width: box.width - spare + 4, height: 2 }, { fill: palette.surface });
    pen.text(text, x, isInside ? bottom - 5.5 : bottom - height - 6, lettering);
  }
}
