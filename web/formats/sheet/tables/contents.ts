/** What a table's cells say about it, where its headers say nothing or mislead. */
import { nameKey, tidy } from '../../support/words.js';
import { amountFrom } from '../cells/amounts.js';
import { looksLikeDate } from '../cells/dates.js';
import { isNo, isYes } from '../cells/keywords.js';
import { PEOPLE_FIELDS, TASK_FIELDS, type TaskField } from './fields.js';
import { fieldsOf } from './headers.js';
import type { Row } from './table.js';

const ROWS_TO_SAMPLE = 50;

interface Cells {
  headers: string[];
  rows: Row[];
}

export const isValue = (cell: string): boolean =>
  looksLikeDate(cell) || (/^\d/.test(cell) && amountFrom(cell, 1) !== undefined);

/** Microsoft Project's “Summary” holds yes or no. */
export const mayBeName = (cell: string): boolean => /\p{L}/u.test(cell) && !isYes(cell) && !isNo(cell);

const sampleOf = (rows: Row[], column: number): string[] =>
  rows.slice(0, ROWS_TO_SAMPLE).flatMap((row) => tidy(row.cells[column] ?? '') || []);

export function holdsFlags(rows: Row[], column: number): boolean {
  const cells = sampleOf(rows, column);
  return cells.length > 0 && cells.every((cell) => cell.length > 1 && (isYes(cell) || isNo(cell)));
}

const NO_NAMES = /\b(mode|modo|modus|type|priority|calendar|indicators|critical)\b/i;
const isCode = (cell: string): boolean => /^\p{L}{1,5}[-_.]?[\d.]+$/u.test(cell);

/** The first column of text that tells the rows apart about as well as any. Codes come last. */
function columnOfNames(samples: string[][], isFree: (column: number) => boolean): number {
  const variety = samples.map((cells, column) => {
    const isText =
      isFree(column) && cells.some(mayBeName) && cells.every((cell) => /\p{L}/u.test(cell) && !isValue(cell));
    const { size } = new Set(cells);
    if (!isText || (size === 1 && cells.length > 1)) return 0;
    return cells.every(isCode) ? 0.1 : size;
  });
  const most = Math.max(...variety);
  return variety.findIndex((size) => size * 2 > most);
}

/** The first dates are the start, and the next the finish. Without `all`, only the names are looked for. */
export function guessFromCells(fields: (string | undefined)[], { headers, rows }: Cells, all: boolean): void {
  const samples = fields.map((_, column) => sampleOf(rows, column));
  const claim = (field: TaskField, column: number): void => {
    if (column >= 0 && !fields.includes(field)) fields[column] = field;
  };
  const firstWith = (fits: (cell: string) => boolean): number =>
    samples.findIndex((cells, at) => !fields[at] && cells.length > 0 && cells.every(fits));
  if (all) {
    claim('start', firstWith(looksLikeDate));
    claim('finish', firstWith(looksLikeDate));
    claim(
      'duration',
      firstWith((cell) => amountFrom(cell, 1)?.bare === false),
    );
  }
  claim(
    'name',
    columnOfNames(samples, (column) => !fields[column] && !NO_NAMES.test(headers[column] ?? '')),
  );
}

/** With a status or dates, a list of people has the headers of a list of tasks. But other tables give work to its rows. */
export function listsPeople(table: Cells, all: Cells[]): boolean {
  const [asPeople, asTasks] = [fieldsOf(table.headers, PEOPLE_FIELDS), fieldsOf(table.headers, TASK_FIELDS)];
  const describes = (['skills', 'role', 'capacity', 'email'] as const).some((field) => asPeople.includes(field));
  const isWork = asTasks.includes('duration') || (asTasks.includes('name') && asTasks.includes('assignee'));
  if (!describes || !asPeople.includes('name') || isWork) return false;
  const names = new Set(sampleOf(table.rows, asPeople.indexOf('name')).map(nameKey));
  return all.some(
    (other) =>
      other !== table &&
      sampleOf(other.rows, fieldsOf(other.headers, TASK_FIELDS).indexOf('assignee')).some((cell) =>
        names.has(nameKey(cell)),
      ),
  );
}
