import { printable } from '../terminal.js';

const graphemes = new Intl.Segmenter();
const DOUBLE_WIDTH = /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/u;

/** In a terminal's cells. */
function widthOf(text: string): number {
  return [...graphemes.segment(text)].reduce((width, { segment }) => width + (DOUBLE_WIDTH.test(segment) ? 2 : 1), 0);
}

/** Indented columns. `alignments` has an l or an r for each. */
export function table(alignments: string, rows: string[][]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = [...alignments].map((_, column) =>
    cells.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0),
  );
  const pad = (cell: string, column: number): string => {
    const gap = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
    return alignments[column] === 'r' ? gap + cell : cell + gap;
  };
  return cells.map((row) => `  ${row.map(pad).join('   ')}`.trimEnd());
}

const LONGEST_LINE = 100;

/** A sentence, wrapped for a terminal. Anywhere else it stays one line, for grep and for mail. */
export function paragraph(text: string, first = '', rest = ' '.repeat(first.length)): string[] {
  if (!process.stdout.isTTY) return [first + text];
  const room = Math.min(process.stdout.columns || LONGEST_LINE, LONGEST_LINE) - rest.length;
  const lines: string[] = [];
  for (const word of printable(text).split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) < room) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line, index) => (index === 0 ? first : rest) + line);
}

export const bullets = (texts: string[]): string[] => texts.flatMap((text) => paragraph(text, '  - '));

/** Nothing, if there is nothing under the heading. */
export const section = (heading: string, lines: string[]): string[] =>
  lines.length > 0 ? ['', heading, ...lines] : [];
