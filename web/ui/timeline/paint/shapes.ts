/** The timeline's marks. Each has a shape or a pattern of its own, so colour is never the only signal. */
import type { TimeOff } from '../../../state/chart/chart.js';
import type { Palette } from './palette.js';
import type { Box, Ink, Pen, Point } from './pen.js';

export interface Brush {
  pen: Pen;
  palette: Palette;
}

export interface BarLook {
  changed?: boolean;
  late?: boolean;
  finished?: boolean;
  meeting?: boolean;
  /** How many of its pixels are done, if it is under way. */
  done?: number;
  /** A name will be written on it. */
  labelled?: boolean;
}

const radius = 3;
const narrowestLabelled = 40;

export function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function upright(pen: Pen, x: number, top: number, bottom: number, ink: Ink): void {
  const run: Point[] = [
    [x, top],
    [x, bottom],
  ];
  pen.lines([run], ink);
}

function stripes(pen: Pen, { x, y, width, height }: Box, gap: number, ink: Ink): void {
  const runs: Point[][] = [];
  for (let foot = gap / 2 - height; foot < width; foot += gap) {
    const from = Math.max(0, -foot);
    const to = Math.min(height, width - foot);
    runs.push([
      [x + foot + from, y + height - from],
      [x + foot + to, y + height - to],
    ]);
  }
  pen.lines(runs, ink);
}

export function fillOf({ palette }: Brush, look: BarLook): string {
  return look.changed ? palette.accent : look.late ? palette.late : palette.bar;
}

export function drawBar(brush: Brush, box: Box, look: BarLook): void {
  const { pen, palette } = brush;
  const fill = fillOf(brush, look);
  if (look.meeting) {
    const round = Math.min(box.width, box.height) / 2;
    pen.box(box, { fill: palette.surface, radius: round });
    pen.box(box, { stroke: fill, thickness: 2, radius: round, opacity: look.finished ? 0.5 : 1 });
    return;
  }
  const done = look.finished ? box.width : Math.max(0, Math.min(look.done ?? 0, box.width - 2));
  if (done > 0) {
    pen.box(box, { fill: palette.surface, radius });
    if (!look.labelled) pen.box({ ...box, y: box.y + box.height / 2 - 1, height: 2 }, { fill, opacity: 0.7 });
    pen.box(box, { fill, radius, opacity: 0.3 });
  }
  if (look.finished) return;
  const rest = { ...box, x: box.x + done, width: box.width - done };
  const plain = !look.changed && !look.late;
  if (plain && look.labelled) pen.box(rest, { fill: palette.surface, radius });
  pen.box(rest, { fill, radius, opacity: plain && look.labelled ? 0.6 : 1 });
  if (look.late) {
    stripes(pen, grown(rest, -1), 6, {
      stroke: palette.surface,
      thickness: 1.5,
      opacity: look.labelled && rest.width > narrowestLabelled ? 0.2 : 0.45,
    });
  }
  if (look.changed) pen.box(grown(box, 2), { stroke: fill, radius: radius + 2 });
}

export function drawGhost({ pen, palette }: Brush, box: Box, late: boolean): void {
  pen.box(box, { fill: late ? palette.late : palette.bar, radius, opacity: late ? 0.13 : 0.07 });
  pen.box(box, { stroke: late ? palette.late : palette.bar, radius, dashed: true });
}

export function drawDiamond(pen: Pen, [x, y]: Point, size: number, ink: Ink): void {
  const corners: Point[] = [
    [x, y - size],
    [x + size, y],
    [x, y + size],
    [x - size, y],
    [x, y - size],
  ];
  pen.lines([corners], ink);
}

export function drawTimeOff({ pen, palette }: Brush, box: Box, kind: TimeOff['kind']): void {
  pen.box(box, { fill: palette.warningSoft });
  if (kind === 'leave') {
    pen.box(box, { stroke: palette.warning, opacity: 0.3 });
    return;
  }
  stripes(pen, box, 7, { stroke: palette.warning, opacity: 0.35 });
  pen.box(box, { stroke: palette.warning, opacity: 0.7 });
}

/** A pole from `top` to `bottom`, with its flag flying to the right. */
export function drawDueFlag({ pen, palette }: Brush, x: number, top: number, bottom: number, missed = false): void {
  const colour = missed ? palette.late : palette.text;
  // It often stands on a bar of its own colour.
  if (missed) upright(pen, x, top, bottom, { stroke: palette.surface, thickness: 4 });
  upright(pen, x, top, bottom, { stroke: colour, thickness: missed ? 2 : 1 });
  const flag: Point[] = [
    [x, top],
    [x + 8, top + 3.5],
    [x, top + 7],
  ];
  pen.lines([flag], { fill: colour });
}

/** A bracket over a group's days. */
export function drawBracket(pen: Pen, { x, y, width, height }: Box, fill: string): void {
  const [right, tip] = [x + width, Math.min(5, width / 2)];
  const corners: Point[] = [
    [x, y],
    [right, y],
    [right, y + height],
    [right - tip, y + height / 2],
    [x + tip, y + height / 2],
    [x, y + height],
  ];
  pen.lines([corners], { fill });
}

export function drawToday({ pen, palette }: Brush, x: number, top: number, bottom: number): void {
  upright(pen, x, top, bottom, { stroke: palette.good, thickness: 2 });
}

/** An arrow that goes across first, then up or down if it has to. */
export function drawLink(pen: Pen, [fromX, fromY]: Point, [toX, toY]: Point, ink: Ink & { stroke: string }): void {
  const down = Math.sign(toY - fromY);
  const across = down === 0 ? Math.sign(toX - fromX) : 0;
  const [neckX, neckY] = [toX - 4 * across, toY - 4 * down];
  const shaft: Point[] = [
    [fromX, fromY],
    [neckX, fromY],
    [neckX, neckY],
  ];
  const head: Point[] = [
    [neckX - 3 * down, neckY - 3 * across],
    [neckX + 3 * down, neckY + 3 * across],
    [toX, toY],
  ];
  pen.lines([shaft], ink);
  pen.lines([head], { ...ink, fill: ink.stroke, dashed: false });
}
