/** The whole timeline as a picture to save: every row, by project, with its legend. */
import { chartOf } from '../../state/chart/build.js';
import { type Chart, peopleOf } from '../../state/chart/chart.js';
import { brief, statusOf } from '../../state/chart/remarks.js';
import type { PlanView } from '../../state/view.js';
import { defaultSettings, outlineOf } from './outline.js';
import { paintAxis } from './paint/axis.js';
import { legendOf, sampleBox, swatchSize } from './paint/legend.js';
import { type Palette, paperPalette } from './paint/palette.js';
import { type Lettering, shortened } from './paint/pen.js';
import { paintRows, type RowRange } from './paint/rows.js';
import { axisHeight, rowHeight, TimeScale } from './paint/scale.js';
import { svgFile, SvgPen } from './paint/svg-pen.js';
import type { Row } from './rows.js';

const margin = 24;
const titleHeight = 36;
const indent = 14;
const deepestIndent = 8;
const columnGap = 16;
const widest = { name: 480, person: 200, day: 20, days: 1100 };
/** Room after the last day, for the labels of the last bars. */
const labelRoom = 190;
const narrowestPicture = 800;
const rowsAnAxis = 30;

interface Cell {
  text: string;
  lettering: Lettering;
  indent: number;
}

function cellsOf({ group, bar, depth }: Row, palette: Palette): [Cell, Cell] {
  const status = bar ? null : statusOf(group);
  const statusColour = status?.tone === 'late' ? palette.late : palette.good;
  const cell = (text: string, fill: string) => ({ text, lettering: { fill, size: 12.5, bold: !bar }, indent: 0 });
  const name = { ...cell((bar ?? group).name, palette.text), indent: indent * Math.min(depth, deepestIndent) };
  if (!bar) return [name, cell(status?.text ?? '', statusColour)];
  return [name, cell(brief(peopleOf(bar).map((person) => person.name)), palette.muted)];
}

function widthOf(pen: SvgPen, cells: Cell[], limit: number): number {
  const needed = cells.reduce((most, cell) => Math.max(most, cell.indent + pen.measure(cell.text, cell.lettering)), 0);
  return Math.ceil(Math.min(needed, limit)) + 1;
}

function paintColumn(pen: SvgPen, cells: Cell[], x: number, width: number): void {
  cells.forEach(({ text, lettering, indent }, row) => {
    if (text)
      pen.text(
        shortened(pen, text, width - indent, lettering) || text,
        x + indent,
        (row + 0.5) * rowHeight,
        lettering,
        text,
      );
  });
}

/** Runs of whole projects. Each gets an axis of its own, so that a long picture can be read anywhere. */
function blocksOf(rows: Row[]): RowRange[] {
  const blocks: RowRange[] = [];
  rows.forEach((row, at) => {
    const block = blocks.at(-1);
    if (block && (row.depth > 0 || at - block.first < rowsAnAxis)) block.end++;
    else blocks.push({ first: at, end: at + 1 });
  });
  return blocks;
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

  const cells = outline.rows.map((row) => cellsOf(row, palette));
  const [names, people] = [cells.map(([name]) => name), cells.map(([, person]) => person)];
  const [namesWidth, peopleWidth] = [widthOf(pen, names, widest.name), widthOf(pen, people, widest.person)];
  const left = namesWidth + peopleWidth + 2 * columnGap;
  const days = outline.span.to - outline.span.from + 1;
  const dayWidth = Math.min(widest.day, widest.days / days);
  const scale = new TimeScale(
    outline.span.from - columnGap / dayWidth,
    dayWidth,
    Math.ceil(days * dayWidth) + labelRoom,
  );
  const frame = { pen, palette, chart, scale };
  const width = Math.max(left + scale.width, narrowestPicture);

  const parts: string[] = [];
  let y = margin;
  const place = (x: number, across: number, height: number) =>
    parts.push(pen.take({ x: margin + x, y, width: across, height }));

  const title = view.proposal?.verdict ?? view.overview.verdict;
  const heading = { fill: palette.text, size: 15, bold: true };
  pen.text(shortened(pen, title, width, heading), 0, titleHeight / 3, heading, title);
  place(0, width, titleHeight);
  y += titleHeight;
  const legendHeight = paintLegend(pen, palette, chart, width);
  place(0, width, legendHeight);
  y += legendHeight;

  for (const block of blocksOf(outline.rows)) {
    const height = (block.end - block.first) * rowHeight;
    y += columnGap;
    paintAxis(frame);
    place(left, scale.width, axisHeight);
    y += axisHeight;
    paintColumn(pen, names.slice(block.first, block.end), 0, namesWidth);
    paintColumn(pen, people.slice(block.first, block.end), namesWidth + columnGap, peopleWidth);
    place(0, left, height);
    paintRows(frame, outline, block);
    place(left, scale.width, height);
    y += height;
  }
  return svgFile(view.document.name ?? 'Timeline', { width: width + 2 * margin, height: y + margin }, palette, parts);
}
