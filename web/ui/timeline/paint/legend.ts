import { type Bar, type Chart, type DueDate, hasMoved } from '../../../state/chart/chart.js';
import type { Box } from './pen.js';
import { type BarLook, type Brush, drawBar, drawDiamond, drawDueFlag, drawGhost, drawTimeOff } from './shapes.js';

export const swatchSize = { width: 28, height: 18 };

export interface LegendEntry {
  label: string;
  /** Paints its sample around this box. */
  paint: (brush: Brush, box: Box) => void;
}

/** Where the sample bar lies in a swatch whose corner is at `x` and `y`. */
export function sampleBox(x = 0, y = 0): Box {
  return { x: x + 2, y: y + 3, width: swatchSize.width - 4, height: swatchSize.height - 6 };
}

type Paint = LegendEntry['paint'];
const bar =
  (look: BarLook): Paint =>
  (brush, box) =>
    drawBar(brush, box, look);
const flag =
  (missed: boolean): Paint =>
  (brush, box) =>
    drawDueFlag(brush, box.x + box.width / 2, box.y - 2, box.y + box.height + 2, missed);
const milestone: Paint = ({ pen, palette }, box) => {
  drawDiamond(pen, [box.x + box.width / 2, box.y + box.height / 2], 6, { fill: palette.text });
};
const dayOff: Paint = ({ pen, palette }, box) => {
  pen.box(box, { fill: palette.bar, opacity: 0.16 });
};

function flagsInWords({ projects, bars }: Chart): string {
  if (!projects.some(({ due }) => due.assumed)) return 'Due date';
  const isStated = ({ due }: { due: DueDate | null }) => due !== null && !due.assumed;
  const anyStated = projects.some((one) => isStated(one) || one.groups.some(isStated)) || bars.some(isStated);
  return anyStated ? 'Due date or planned end' : 'Planned end';
}

/** Only the marks that this chart uses. */
export function legendOf(chart: Chart): LegendEntry[] {
  const any = (test: (bar: Bar) => boolean) => chart.bars.some(test);
  const anyOff = (planned: boolean) => chart.timeOff.some(({ kind }) => (kind === 'leave') === planned);
  const entries: [boolean, string, Paint][] = [
    [true, 'Work', bar({})],
    [any((one) => one.changed), 'Changed', bar({ changed: true })],
    [any((one) => one.onChain), 'Late chain', bar({ late: true })],
    [any(hasMoved), 'If nobody acts', (brush, box) => drawGhost(brush, box, false)],
    [any((one) => one.onForecastChain), 'Late chain if nobody acts', (brush, box) => drawGhost(brush, box, true)],
    [any((one) => one.state === 'underway'), 'Under way', bar({ done: 12 })],
    [any((one) => one.state === 'finished'), 'Finished', bar({ finished: true })],
    [any((one) => one.milestone), 'Milestone', milestone],
    [any((one) => one.meeting), 'Meeting', bar({ meeting: true })],
    [anyOff(false), 'Away', (brush, box) => drawTimeOff(brush, box, 'absence')],
    [anyOff(true), 'Planned leave', (brush, box) => drawTimeOff(brush, box, 'leave')],
    [true, 'Day off', dayOff],
    [true, flagsInWords(chart), flag(false)],
    [chart.projects.some(({ missed }) => missed.shown > 0), 'Missed deadline', flag(true)],
  ];
  return entries.filter(([used]) => used).map(([, label, paint]) => ({ label, paint }));
}
