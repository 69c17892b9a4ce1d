/** The whole timeline as a picture to save: every row, by project, with its legend. */
import type { PlanView } from '../view.js';
import { chartOf } from './build-chart.js';
import type { Chart } from './chart.js';
import { legendOf, sampleBox, swatchSize } from './legend.js';
import { defaultSettings, outlineOf, type Row } from './outline.js';
import { paintAxis } from './paint-axis.js';
import { paintRows } from './paint-rows.js';
import { paperPalette, type Palette } from './palette.js';
import { shortened, type Lettering } from './pen.js';
import { axisHeight, rowHeight, TimeScale } from './scale.js';
import { escapeXml, SvgPen, tag } from './svg-pen.js';
import { statusOf } from './words.js';

const margin = 24;
const titleHeight = 36;
const indent = 14;
const columnGap = 16;
const widest = { name: 480, person: 200, day: 20, days: 1100 };
/** Room after the last day, for the labels of the last bars. */
const labelRoom = 190;

interface Cell {
  text: string;
  lettering: Lettering;
  indent: number;
}

function cellsOf({ group, bar }: Row, palette: Palette): [Cell, Cell] {
  const status = statusOf(group);
  const statusColour = status?.tone === 'late' ? palette.late : palette.good;
  const cell = (text: string, fill: string) => ({ text, lettering: { fill, size: 12.5, bold: !bar }, indent: 0 });
  if (!bar) return [cell(group.name, palette.text), cell(status?.text ?? '', statusColour)];
  return [{ ...cell(bar.name, palette.text), indent }, cell(bar.person?.name ?? '', palette.muted)];
}

/** Returns the column's width. */
function paintColumn(pen: SvgPen, cells: Cell[], x: number, limit: number): number {
  const needed = cells.reduce((most, cell) => Math.max(most, cell.indent + pen.measure(cell.text, cell.lettering)), 0);
  const width = Math.ceil(Math.min(needed, limit)) + 1;
  cells.forEach(({ text, lettering, indent }, row) => {
    const fitting =
      pen.measure(text, lettering) <= width - indent ? text : shortened(pen, text, width - indent, lettering);
    if (text) pen.text(fitting, x + indent, (row + 0.5) * rowHeight, lettering, text);
  });
  return width + columnGap;
}

/** Returns the legend's height. */
function paintLegend(pen: SvgPen, palette: Palette, chart: Chart, width: number): number {
  const lettering = { fill: palette.muted, size: 12 };
  let [x, y] = [0, 0];
  for (const { label, paint } of legendOf(chart)) {
    const needed = swatchSize.width + 4 + pen.measure(label, lettering);
    if (x + needed > width) [x, y] = [0, y + rowHeight];
    paint({ pen, palette }, sampleBox(x, y));
    pen.text(label, x + swatchSize.width + 4, y + swatchSize.height / 2, lettering);
    x += needed + columnGap;
  }
  return y + rowHeight;
}

export function timelineSvg(view: PlanView): string {
  const chart = chartOf(view);
  const outline = outlineOf(chart, { ...defaultSettings, onlyLateOrChanged: false, allOpen: true });
  const palette = paperPalette();
  const pen = new SvgPen();
  const height = outline.rows.length * rowHeight;

  const cells = outline.rows.map((row) => cellsOf(row, palette));
  const names = paintColumn(
    pen,
    cells.map(([name]) => name),
    0,
    widest.name,
  );
  const left =
    names +
    paintColumn(
      pen,
      cells.map(([, person]) => person),
      names,
      widest.person,
    );
  const days = chart.span.last - chart.span.first + 1;
  const dayWidth = Math.min(widest.day, widest.days / days);
  const scale = new TimeScale(
    chart.span.first - columnGap / dayWidth,
    dayWidth,
    Math.ceil(days * dayWidth) + labelRoom,
  );
  const width = left + scale.width;
  const top = margin + titleHeight + axisHeight;
  const parts = [pen.take({ x: margin, y: top, width: left, height })];

  const frame = { pen, palette, chart, scale };
  paintAxis(frame);
  parts.push(pen.take({ x: margin + left, y: top - axisHeight, width: scale.width, height: axisHeight }));
  paintRows(frame, outline, { first: 0, end: outline.rows.length });
  parts.push(pen.take({ x: margin + left, y: top, width: scale.width, height }));
  const legendHeight = paintLegend(pen, palette, chart, width);
  parts.push(pen.take({ x: margin, y: top + height + columnGap, width, height: legendHeight }));

  const title = view.proposal?.verdict ?? view.overview.verdict;
  const heading = { fill: palette.text, size: 15, bold: true };
  pen.text(shortened(pen, title, width, heading), 0, titleHeight / 3, heading, title);
  parts.push(pen.take({ x: margin, y: margin, width, height: titleHeight }));

  const size = { width: width + 2 * margin, height: top + height + columnGap + legendHeight + margin };
  const background = tag('rect', { ...size, fill: palette.surface });
  const root = { xmlns: 'http://www.w3.org/2000/svg', ...size, viewBox: `0 0 ${size.width} ${size.height}` };
  const content = [tag('title', {}, escapeXml(view.document.name ?? 'Timeline')), background, ...parts].join('\n');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('svg', { ...root, 'font-family': palette.font }, content)}\n`;
}
